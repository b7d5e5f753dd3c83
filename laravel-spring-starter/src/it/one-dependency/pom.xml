<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>@project.parent.parent.version@</version>
    <relativePath/>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>guestbook</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>io.github.laravelspring</groupId>
      <artifactId>laravel-spring-starter</artifactId>
      <version>@project.version@</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
