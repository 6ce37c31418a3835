<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.linnet</groupId>
    <artifactId>linnet-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>linnet-bom</artifactId>
  <packaging>pom</packaging>
  <name>${project.artifactId}</name>
  <description>The versions of Linnet's libraries, to import</description>

  <properties>
    <flatten.management>interpolate</flatten.management>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.linnet</groupId>
        <artifactId>linnet-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.linnet</groupId>
        <artifactId>linnet-sample</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.linnet</groupId>
        <artifactId>linnet-visualizer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.linnet</groupId>
        <artifactId>linnet-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.linnet</groupId>
        <artifactId>linnet-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
