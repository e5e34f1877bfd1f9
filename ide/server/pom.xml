<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.outward</groupId>
    <artifactId>outward-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>outward-server</artifactId>
  <description>Editor services and the language server.</description>

  <dependencies>
    <dependency>
      <groupId>org.outward</groupId>
      <artifactId>outward-interpreter</artifactId>
    </dependency>
  </dependencies>
</project>
