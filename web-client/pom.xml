<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pliant</groupId>
    <artifactId>pliant-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pliant-web-client</artifactId>
  <description>The browser's code: Java compiled by TeaVM, and JavaScript</description>

  <dependencies>
    <dependency>
      <groupId>dev.pliant</groupId>
      <artifactId>pliant-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pliant</groupId>
      <artifactId>pliant-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>three</artifactId>
      <version>0.181.1</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>lit</artifactId>
      <version>3.3.2</version>
    </dependency>
  </dependencies>
</project>
