<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.overbound</groupId>
    <artifactId>overbound</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>hil-harness</artifactId>
  <description>Replays recordings and scenarios through a receiver, here or on a board, and judges it.</description>

  <properties>
    <module.name>dev.overbound.hil</module.name>
    <forkCount>2</forkCount>
    <device.classes>${project.build.directory}/device-classes</device.classes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.overbound</groupId>
      <artifactId>sbas-dfmc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.overbound</groupId>
      <artifactId>gbas-airborne</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.overbound</groupId>
      <artifactId>receiver-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <!-- The device's end, for Java 8: its program, and whatever of this module that reaches. -->
            <id>device</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <phase>prepare-package</phase>
            <configuration>
              <release>8</release>
              <includes>
                <include>**/DeviceProgram.java</include>
              </includes>
              <compilerArgs combine.children="append">
                <arg>-Xprefer:source</arg>
                <arg>-implicit:class</arg>
              </compilerArgs>
              <outputDirectory>${device.classes}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <!-- The very classes of the flight jars. -->
            <id>device</id>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <phase>prepare-package</phase>
            <configuration>
              <outputDirectory>${device.classes}</outputDirectory>
              <resources>
                <resource>
                  <directory>../receiver-core/target/classes</directory>
                </resource>
                <resource>
                  <directory>../sbas-dfmc/target/classes</directory>
                </resource>
                <resource>
                  <directory>../gbas-airborne/target/classes</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>device</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>device</classifier>
              <classesDirectory>${device.classes}</classesDirectory>
              <archive>
                <manifest>
                  <mainClass>dev.overbound.hil.link.device.DeviceProgram</mainClass>
                </manifest>
                <manifestEntries>
                  <Automatic-Module-Name>dev.overbound.device</Automatic-Module-Name>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
          <execution>
            <!-- Test fixtures for the modules downstream. Never skipped, so that a build without tests resolves. -->
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
