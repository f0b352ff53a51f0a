<?xml version="1.0" encoding="UTF-8"?>
<!-- Roadwave for those who have Java and no wish to build it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>${project.build.directory}/roadwave.jar</source>
    </file>
    <file>
      <source>${roadwave.root}/roadwave</source>
      <fileMode>0755</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${roadwave.root}</directory>
      <outputDirectory/>
      <includes>
        <include>roadwave.cmd</include>
        <include>README.md</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
