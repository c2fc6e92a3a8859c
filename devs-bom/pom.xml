<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it pins none of the libraries that FlatDEVS is built with. -->
  <groupId>org.flatdevs</groupId>
  <artifactId>devs-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>FlatDEVS bill of materials</name>
  <description>One version for every module of FlatDEVS.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-state</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-testing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-blocks</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-cells</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-continuous</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-parallel</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-tools</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.flatdevs</groupId>
        <artifactId>devs-cluster</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
