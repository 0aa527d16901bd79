<?xml version="1.0" encoding="UTF-8"?>
<!-- Unpacked into a plain ImageJ's folder, this installs the plugin, its libraries and the macros. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>imagej</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>macros</directory>
      <outputDirectory>macros/Radial_Filters</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>plugins/jars</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>net.imagej:ij</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
