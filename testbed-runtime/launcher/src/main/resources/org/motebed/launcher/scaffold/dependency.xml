    <dependency>
      <groupId>org.motebed.carried</groupId>
      <artifactId>@JAR@</artifactId>
      <version>@JAR_VERSION@</version>
      <scope>@SCOPE@</scope>
    </dependency>
