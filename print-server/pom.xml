<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.platen</groupId>
    <artifactId>platen-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>platen-print-server</artifactId>
  <description>The virtual printer and its web page.</description>

  <properties>
    <module.name>dev.platen.server</module.name>
    <selenium.version>4.53.0</selenium.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-render-raster</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-render-pdf</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.james</groupId>
      <artifactId>apache-mime4j-core</artifactId>
      <version>0.8.15</version>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-pcl-hpgl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-pgl-forms</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${repository.root}</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
        </includes>
      </resource>
      <resource>
        <directory>${repository.root}/examples</directory>
        <targetPath>dev/platen/server/web/examples</targetPath>
        <includes>
          <include>*.pgl</include>
          <include>*.pcl</include>
          <include>*.hpgl</include>
          <include>*.prn</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
