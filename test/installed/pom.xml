<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mutinfo</groupId>
    <artifactId>org.mutinfo.parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.mutinfo.test.installed</artifactId>
  <name>mutinfo installation test</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <!-- Only so that mutinfo.jar is built first. -->
    <dependency>
      <groupId>org.mutinfo</groupId>
      <artifactId>org.mutinfo.cli</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Only for the order of the build. -->
    <dependency>
      <groupId>org.mutinfo</groupId>
      <artifactId>org.mutinfo.update-site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.mutinfo</groupId>
      <artifactId>org.mutinfo.core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- The Equinox of KNIME 5.8. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <version>3.19.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <mutinfo.version>${project.version}</mutinfo.version>
            <mutinfo.qualifier>${mutinfo.qualifier}</mutinfo.qualifier>
          </systemPropertyVariables>
          <!-- The probes compile against the core, but can only run against the installed one. -->
          <classpathDependencyExcludes>
            <exclude>org.mutinfo:org.mutinfo.core</exclude>
          </classpathDependencyExcludes>
        </configuration>
        <executions>
          <!-- Late, so that `mvn test`, which builds no site, does not look for one. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
