<?xml version="1.0" encoding="UTF-8"?>
<!-- The Nextflow that .ci/checks/nextflow.sh runs. It is no part of evimeth's own build or class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.evimeth</groupId>
  <artifactId>nextflow-engine</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>io.nextflow</groupId>
      <artifactId>nextflow</artifactId>
      <version>24.10.0</version>
    </dependency>
  </dependencies>
</project>
