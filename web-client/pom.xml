<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.pliant</groupId>
    <artifactId>pliant-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pliant-web-client</artifactId>
  <description>The browser's code: Java compiled by TeaVM, and JavaScript</description>

  <properties>
    <teavm.version>0.16.0</teavm.version>
    <!-- Set to "none" to leave the browser's Java uncompiled, when no page will be opened. -->
    <teavm.phase>process-classes</teavm.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pliant</groupId>
      <artifactId>pliant-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pliant</groupId>
      <artifactId>pliant-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>three</artifactId>
      <version>0.181.1</version>
    </dependency>

    <!-- Lit's pieces are named one by one: its own poms ask for ranges, which would let builds differ. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>lit</artifactId>
      <version>3.3.2</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>lit-element</artifactId>
      <version>4.2.2</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>lit-html</artifactId>
      <version>3.3.2</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>lit__reactive-element</artifactId>
      <version>2.1.2</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>${teavm.version}</version>
        <configuration>
          <mainClass>dev.pliant.client.Core</mainClass>
          <targetDirectory>${project.build.outputDirectory}/static/js/core</targetDirectory>
          <optimizationLevel>ADVANCED</optimizationLevel>
        </configuration>
        <executions>
          <!-- js/viewer/wasm-host.js takes the place of TeaVM's own loader, which needs eval. -->
          <execution>
            <id>webassembly</id>
            <phase>${teavm.phase}</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <targetType>WEBASSEMBLY_GC</targetType>
              <targetFileName>core.wasm</targetFileName>
              <!-- Without it, a bad index is a trap that nothing can catch. JavaScript has no such traps,
                   and the checks would more than double its time. -->
              <strict>true</strict>
            </configuration>
          </execution>
          <execution>
            <id>javascript</id>
            <phase>${teavm.phase}</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <targetType>JAVASCRIPT</targetType>
              <targetFileName>fallback.js</targetFileName>
              <jsModuleType>ES2015</jsModuleType>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
