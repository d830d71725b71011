<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.semidev</groupId>
    <artifactId>semidev</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>solvers-reference</artifactId>
  <description>The problem as a plain LP, for third-party solvers and for export</description>

  <properties>
    <module.name>io.semidev.reference</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>solvers-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>${ojalgo.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
    </dependency>
    <dependency>
      <!-- With the version that OR-Tools asks for, JDK 24 and later warn of sun.misc.Unsafe. -->
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>4.36.2</version>
    </dependency>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>oracles</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
