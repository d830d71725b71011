<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.semidev</groupId>
    <artifactId>semidev</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>portfolio</artifactId>
  <description>From a table of returns to a certified portfolio, a frontier or a backtest</description>

  <properties>
    <module.name>io.semidev.portfolio</module.name>
    <test.jvms>2</test.jvms>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>solvers-ppdssn</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>discrete</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>solvers-interior</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>
</project>
