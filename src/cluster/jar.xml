<?xml version="1.0" encoding="UTF-8"?>
<!-- The jar for spark-submit: the runner, the plugin, and the libraries that Spark does not bring. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cluster</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${cluster.build}/classes</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory/>
      <excludes>
        <exclude>plugins.config</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
    </dependencySet>
    <dependencySet>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <includes>
        <include>com.scalableminds:blosc-java</include>
        <include>info.picocli:picocli</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
