<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>3.5.16</version>
    <relativePath/>
  </parent>
  <groupId>shop</groupId>
  <artifactId>boot3</artifactId>
  <version>1</version>
  <description>The starter's settings reach a DAO on Spring Boot 3.</description>

  <dependencies>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-web</artifactId></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-actuator</artifactId></dependency>
    <dependency><groupId>com.h2database</groupId><artifactId>h2</artifactId></dependency>
    <dependency><groupId>dev.keyset</groupId><artifactId>keyset-spring-boot-starter</artifactId><version>@project.version@</version></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-test</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build><plugins><plugin>
    <artifactId>maven-compiler-plugin</artifactId>
    <configuration><annotationProcessorPaths>
      <path><groupId>dev.keyset</groupId><artifactId>keyset-processor</artifactId><version>@project.version@</version></path>
    </annotationProcessorPaths></configuration>
  </plugin></plugins></build>
</project>
