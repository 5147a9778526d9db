<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>
  <groupId>shop</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>
  <description>The application of docs/tutorial.md, which quotes these files.</description>

  <dependencies>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-webmvc</artifactId></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-flyway</artifactId></dependency>
    <dependency><groupId>com.h2database</groupId><artifactId>h2</artifactId></dependency>
    <dependency><groupId>dev.keyset</groupId><artifactId>keyset-spring-boot-starter</artifactId><version>0.3.0</version></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-test</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build><plugins><plugin>
    <artifactId>maven-compiler-plugin</artifactId>
    <configuration><annotationProcessorPaths>
      <path><groupId>dev.keyset</groupId><artifactId>keyset-processor</artifactId><version>0.3.0</version></path>
    </annotationProcessorPaths></configuration>
  </plugin></plugins></build>
</project>
