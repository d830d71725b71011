<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.semidev</groupId>
    <artifactId>semidev</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>bench</artifactId>
  <description>Suites and timing</description>

  <dependencies>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>commands</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>solvers-admm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.semidev</groupId>
      <artifactId>solvers-reference</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>${ejml.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <module.name>io.semidev.bench</module.name>
    <test.jit>-XX:TieredStopAtLevel=1</test.jit>
    <!-- The arguments of `semidev bench`, for exec:exec. -->
    <bench.args>--suite first</bench.args>
    <huge.pages/>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.github.git-commit-id</groupId>
        <artifactId>git-commit-id-maven-plugin</artifactId>
        <version>9.0.2</version>
        <configuration>
          <failOnNoGitDirectory>false</failOnNoGitDirectory>
          <failOnUnableToExtractRepoInfo>false</failOnUnableToExtractRepoInfo>
          <includeOnlyProperties>
            <includeOnlyProperty>git.commit.id.abbrev</includeOnlyProperty>
            <includeOnlyProperty>git.dirty</includeOnlyProperty>
          </includeOnlyProperties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>revision</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- JMH's processor leaves other annotations unclaimed, which is no fault in our code. -->
              <compilerArgs combine.children="append">
                <arg>-Xlint:-processing</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <skip>false</skip>
          <workingDirectory>${session.executionRootDirectory}</workingDirectory>
          <commandlineArgs>--add-modules jdk.incubator.vector ${huge.pages} -XX:+UseParallelGC -XX:MaxNewSize=128m -XX:MaxRAMPercentage=75 -classpath %classpath io.semidev.bench.internal.command.BenchMain ${bench.args}</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- As in the launcher, so that both time the same thing. -->
      <id>huge-pages</id>
      <activation>
        <file>
          <exists>/sys/kernel/mm/transparent_hugepage/enabled</exists>
        </file>
      </activation>
      <properties>
        <huge.pages>-XX:+UseTransparentHugePages</huge.pages>
      </properties>
    </profile>
  </profiles>
</project>
