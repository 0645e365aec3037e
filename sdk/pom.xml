<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.mutinfo.sdk</groupId>
  <artifactId>org.mutinfo.sdk</artifactId>
  <!-- To Tycho, SNAPSHOT stands for the manifests' qualifier. -->
  <version>1.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>mutinfo with Tycho</name>
  <description>Builds the Eclipse projects against a real KNIME. The root's profile tycho leads here.</description>

  <modules>
    <module>../plugin/core/tycho.xml</module>
    <module>../plugin/nodes/tycho.xml</module>
    <module>../feature/tycho.xml</module>
    <module>../update-site/tycho.xml</module>
  </modules>

  <properties>
    <!-- The last that runs in Maven 3.8. -->
    <tycho.version>3.0.5</tycho.version>
    <knime.target>${maven.multiModuleProjectDirectory}/sdk/installed-knime.target</knime.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <!-- Apart from the default build, whose classes are compiled against declarations. -->
    <directory>${project.basedir}/target/tycho</directory>
    <outputDirectory>${project.build.directory}/classes</outputDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${knime.target}</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <pomDependencies>ignore</pomDependencies>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <dependencies>
          <!-- Tycho's own is too old for some nested sealed types. -->
          <dependency>
            <groupId>org.eclipse.jdt</groupId>
            <artifactId>ecj</artifactId>
            <version>3.44.0</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <format>'v'yyyyMMddHHmmss</format>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
