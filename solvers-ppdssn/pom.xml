<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.semidev</groupId>
    <artifactId>semidev</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>solvers-ppdssn</artifactId>
  <description>The proximal point dual semismooth Newton method, as published and tuned</description>

  <properties>
    <module.name>io.semidev.ppdssn</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>solvers-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
      <version>${ejml.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
