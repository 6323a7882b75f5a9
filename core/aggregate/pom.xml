<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.platen</groupId>
    <artifactId>platen-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <!-- A jar with only a module descriptor, so that depending on it needs no <type>pom</type>. -->
  <artifactId>platen</artifactId>
  <description>The whole library in one dependency: every dialect and every output format.</description>

  <properties>
    <repository.root>${project.basedir}/../..</repository.root>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-pcl-hpgl</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-pgl-forms</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-zpl</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-render-raster</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-render-pdf</artifactId>
    </dependency>
  </dependencies>
</project>
