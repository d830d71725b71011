<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.semidev</groupId>
    <artifactId>semidev</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>oracles</artifactId>
  <description>For the tests of other modules: awkward problems, and judges that share no code with the product</description>

  <properties>
    <module.name>io.semidev.oracles</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <nullaway>-Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=io.semidev</nullaway>
    <maven.test.skip>true</maven.test.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>${assertj.version}</version>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- An ordinary jar of test code. Maven could not resolve a test-jar in a build that compiles no tests, such as exec:exec. -->
    <sourceDirectory>src/test/java</sourceDirectory>
  </build>
</project>
