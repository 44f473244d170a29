<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares the public API with that of the release built in ${old}. .ci/compatibility runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.julienne</groupId>
  <artifactId>julienne-api-check</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <properties>
    <new>${project.basedir}/../..</new>
    <old.version>0.1.0</old.version>
  </properties>

  <build>
    <directory>${new}/target/compatibility/api</directory>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersions>
            <oldVersion implementation="japicmp.maven.ConfigurationFile">
              <path>${old}/cli/target/quick/julienne.jar</path>
            </oldVersion>
            <oldVersion implementation="japicmp.maven.ConfigurationFile">
              <path>${old}/maven-plugin/target/quick/julienne-maven-plugin-${old.version}.jar</path>
            </oldVersion>
          </oldVersions>
          <newVersions>
            <newVersion implementation="japicmp.maven.ConfigurationFile">
              <path>${new}/cli/target/julienne.jar</path>
            </newVersion>
            <newVersion implementation="japicmp.maven.ConfigurationFile">
              <path>${new.plugin}</path>
            </newVersion>
          </newVersions>
          <oldClassPathDependencies>
            <dependency>
              <groupId>dev.julienne</groupId>
              <artifactId>old</artifactId>
              <version>0</version>
              <scope>system</scope>
              <systemPath>${old}/cli/target/quick/julienne.jar</systemPath>
            </dependency>
          </oldClassPathDependencies>
          <newClassPathDependencies>
            <dependency>
              <groupId>dev.julienne</groupId>
              <artifactId>new</artifactId>
              <version>0</version>
              <scope>system</scope>
              <systemPath>${new}/cli/target/julienne.jar</systemPath>
            </dependency>
          </newClassPathDependencies>
          <parameter>
            <skipPomModules>false</skipPomModules>
            <onlyModified>true</onlyModified>
            <includes>
              <include>dev.julienne</include>
            </includes>
            <excludes>
              <exclude>*.internal</exclude>
            </excludes>
            <!-- The types of Maven and Spotless that our classes extend. -->
            <ignoreMissingClassesByRegularExpressions>
              <expression>org\.apache\.maven\..*</expression>
              <expression>com\.diffplug\..*</expression>
            </ignoreMissingClassesByRegularExpressions>
            <!-- This one misfires on new classes. A method added to an interface is still caught. -->
            <overrideCompatibilityChangeParameters>
              <overrideCompatibilityChangeParameter>
                <compatibilityChange>METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE</compatibilityChange>
                <binaryCompatible>true</binaryCompatible>
                <sourceCompatible>true</sourceCompatible>
                <semanticVersionLevel>MINOR</semanticVersionLevel>
              </overrideCompatibilityChangeParameter>
            </overrideCompatibilityChangeParameters>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>cmp</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
