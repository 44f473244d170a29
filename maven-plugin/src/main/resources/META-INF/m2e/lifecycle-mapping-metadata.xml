<?xml version="1.0" encoding="UTF-8"?>
<!-- Eclipse and VS Code's Java extension build at each save. No goal should run then: `format`
     would rewrite open files, and the others have no way to show their findings. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>check</goal>
          <goal>format</goal>
          <goal>help</goal>
          <goal>lint</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
