<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.semidev</groupId>
    <artifactId>semidev</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>pages</artifactId>
  <description>Portfolios and backtests as offline pages, tables and JSON</description>

  <properties>
    <module.name>io.semidev.pages</module.name>
    <test.jit>-XX:TieredStopAtLevel=1</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>portfolio</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>reports</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
