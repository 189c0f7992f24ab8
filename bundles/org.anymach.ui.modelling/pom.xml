<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.anymach</groupId><artifactId>parent</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.anymach.ui.modelling</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>This bundle has a pom in order to pack the examples, for the New Case wizard.</description>
  <build>
    <resources>
      <resource>
        <directory>${checkout}/examples</directory>
        <targetPath>examples</targetPath>
        <excludes><exclude>**/*.results/**</exclude><exclude>**/*.study/**</exclude></excludes>
      </resource>
    </resources>
  </build>
</project>
