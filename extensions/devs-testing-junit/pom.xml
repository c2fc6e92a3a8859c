<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.flatdevs</groupId>
    <artifactId>flatdevs</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <!--
    The test kit needs no JUnit, but a project that names none gets one from it. Of two versions,
    Maven takes the one that is fewer steps from the project. This empty jar is one step more, so the
    project's own JUnit always wins.
  -->
  <artifactId>devs-testing-junit</artifactId>
  <name>FlatDEVS testing: default JUnit</name>
  <description>The JUnit that a project gets with devs-testing if it names none.</description>

  <properties>
    <no.javadoc>true</no.javadoc>
  </properties>

  <profiles>
    <!-- Gradle takes the higher of two versions. It ignores this profile, and so sees only the project's. -->
    <profile>
      <id>maven-only</id>
      <activation>
        <jdk>[17,)</jdk>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter-api</artifactId>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
