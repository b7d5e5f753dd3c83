<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.laravelspring</groupId>
    <artifactId>benchmark-apps</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>benchmark-app-laravel</artifactId>

  <properties>
    <own.class>LaravelPages</own.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.laravelspring</groupId>
      <artifactId>laravel-spring-starter</artifactId>
    </dependency>
  </dependencies>
</project>
