<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>spotless-include</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <dependencies>
          <dependency>
            <groupId>dev.julienne</groupId>
            <artifactId>julienne-maven-plugin</artifactId>
            <version>@project.version@</version>
          </dependency>
        </dependencies>
        <configuration>
          <formats>
            <format implementation="dev.julienne.spotless.JuliaFormat">
              <julienne><lint>true</lint></julienne>
            </format>
          </formats>
        </configuration>
      </plugin>
      <!-- Stands for a user who deletes part.jl between two builds. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <excludeDefaultDirectories>true</excludeDefaultDirectories>
          <filesets>
            <fileset>
              <directory>.</directory>
              <includes><include>part.jl</include></includes>
            </fileset>
          </filesets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
