<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.outward</groupId>
    <artifactId>outward-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>outward-interpreter</artifactId>
  <description>Runs a script against the engine, the data and the report.</description>

  <dependencies>
    <dependency>
      <groupId>org.outward</groupId>
      <artifactId>outward-language</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outward</groupId>
      <artifactId>outward-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outward</groupId>
      <artifactId>outward-data</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outward</groupId>
      <artifactId>outward-report</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
