<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.motebed</groupId>
    <artifactId>motebed</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>testbed-runtime</artifactId>
  <packaging>pom</packaging>
  <description>Everything that is not a variant</description>
  <modules>
    <module>api</module>
    <module>engine</module>
    <module>scenario</module>
    <module>testkit</module>
    <module>reports</module>
    <module>host</module>
    <module>dashboard</module>
    <module>radios</module>
    <module>experiments</module>
    <module>launcher</module>
    <module>benchmarks</module>
  </modules>
  <!-- Spark is 220 MB, so only -Pspark and the whole check build it. -->
  <profiles>
    <profile>
      <id>spark</id>
      <activation>
        <property>
          <name>env.CI</name>
          <value>true</value>
        </property>
      </activation>
      <modules>
        <module>spark</module>
      </modules>
    </profile>
  </profiles>
</project>
