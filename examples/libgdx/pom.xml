<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- For the project's checks; a game of your own needs no parent. -->
  <parent>
    <groupId>dev.navbake</groupId>
    <artifactId>navbake-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>navbake-example-libgdx</artifactId>
  <name>navbake libGDX example</name>
  <description>A small game in which a unit walks to a click.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <window.options/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.navbake</groupId>
      <artifactId>navbake-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-backend-lwjgl3</artifactId>
      <version>${gdx.version}</version>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-platform</artifactId>
      <version>${gdx.version}</version>
      <classifier>natives-desktop</classifier>
      <scope>runtime</scope>
    </dependency>

    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-backend-headless</artifactId>
      <version>${gdx.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>levels</directory>
        <targetPath>levels</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>dev.navbake</groupId>
        <artifactId>navbake-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <blocked>
            <rule>layer:Walls</rule>
            <rule>property:solid</rule>
          </blocked>
          <costProperty>cost</costProperty>
          <door>object:gate</door>
          <flipY>true</flipY>
        </configuration>
        <executions>
          <execution>
            <!-- The default; named so that "mvn clean" works before the plugin is built. -->
            <phase>generate-resources</phase>
            <goals>
              <goal>bake</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <commandlineArgs>${window.options} -classpath %classpath example.Desktop</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>mac</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <window.options>-XstartOnFirstThread</window.options>
      </properties>
    </profile>
  </profiles>
</project>
