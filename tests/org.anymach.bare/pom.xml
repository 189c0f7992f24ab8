<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.anymach</groupId><artifactId>parent</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.anymach.bare</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>An Eclipse without Anymach, into which a test installs the update site.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-p2-repository-plugin</artifactId><version>${tycho.version}</version>
        <configuration><skipArchive>true</skipArchive><xzCompress>false</xzCompress></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-p2-director-plugin</artifactId><version>${tycho.version}</version>
        <executions>
          <execution><phase>pre-integration-test</phase><goals><goal>materialize-products</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
