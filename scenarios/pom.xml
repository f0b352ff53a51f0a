<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>roadwave</groupId>
    <artifactId>roadwave-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>roadwave-scenarios</artifactId>
  <description>Scenarios, studies and the Java API</description>

  <dependencies>
    <dependency>
      <groupId>roadwave</groupId>
      <artifactId>roadwave-results</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>roadwave</groupId>
      <artifactId>roadwave-sidelink</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>roadwave</groupId>
      <artifactId>roadwave-sumo</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>roadwave</groupId>
      <artifactId>roadwave-report</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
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
