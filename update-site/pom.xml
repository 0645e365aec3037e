<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mutinfo</groupId>
    <artifactId>org.mutinfo.parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>org.mutinfo.update-site</artifactId>
  <packaging>pom</packaging>
  <name>mutinfo update site</name>

  <dependencies>
    <dependency>
      <groupId>org.mutinfo</groupId>
      <artifactId>org.mutinfo.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mutinfo</groupId>
      <artifactId>org.mutinfo.knime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mutinfo</groupId>
      <artifactId>org.mutinfo.feature</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Eclipse p2's publisher and director, in the last release that Maven Central has as one archive. -->
    <dependency>
      <groupId>org.eclipse.tycho</groupId>
      <artifactId>tycho-bundles-external</artifactId>
      <version>2.7.5</version>
      <type>zip</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/build.xml">
                  <property name="out" location="${project.build.directory}"/>
                  <property name="version" value="${project.version}"/>
                  <property name="stamp" value="${project.build.outputTimestamp}"/>
                  <property name="workflows" location="${mutinfo.root}/workflows"/>
                  <property name="core.jar" location="${org.mutinfo:org.mutinfo.core:jar}"/>
                  <property name="nodes.jar" location="${org.mutinfo:org.mutinfo.knime:jar}"/>
                  <property name="feature.jar" location="${org.mutinfo:org.mutinfo.feature:jar}"/>
                  <property name="p2.zip" location="${org.eclipse.tycho:tycho-bundles-external:zip}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
