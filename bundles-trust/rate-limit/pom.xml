<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.motebed</groupId>
    <artifactId>bundles-trust</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rate-limit</artifactId>
  <dependencies>
    <dependency>
      <groupId>org.motebed</groupId>
      <artifactId>broadcast-flood</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.motebed</groupId>
      <artifactId>tunable-mac</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
