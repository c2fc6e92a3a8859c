<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.flatdevs</groupId>
    <artifactId>flatdevs</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>devs-examples</artifactId>
  <name>FlatDEVS examples</name>
  <description>Models to learn from, and the DEVStone benchmark.</description>

  <properties>
    <no.javadoc>true</no.javadoc>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.flatdevs</groupId>
      <artifactId>devs-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.flatdevs</groupId>
      <artifactId>devs-blocks</artifactId>
    </dependency>
    <dependency>
      <groupId>org.flatdevs</groupId>
      <artifactId>devs-cells</artifactId>
    </dependency>
    <dependency>
      <groupId>org.flatdevs</groupId>
      <artifactId>devs-continuous</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.flatdevs</groupId>
      <artifactId>devs-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Only so that Maven builds the processor first. -->
    <dependency>
      <groupId>org.flatdevs</groupId>
      <artifactId>devs-processor</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.flatdevs</groupId>
              <artifactId>devs-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.flatdevs.examples</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dexample=bank runs the Main of that package, with any -Dargs="...". -->
    <profile>
      <id>example</id>
      <activation>
        <property>
          <name>example</name>
        </property>
      </activation>
      <properties>
        <args/>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <inheritIo>true</inheritIo>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>-classpath %classpath org.flatdevs.examples.${example}.Main ${args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
