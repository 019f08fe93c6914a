<!-- Java's Avro, its IDL reader and the codecs that it leaves optional, each at its newest. scripts/test-tools.mjs fetches them. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>avro-playground</groupId>
  <artifactId>readers</artifactId>
  <version>1</version>
  <dependencies>
    <dependency><groupId>org.apache.avro</groupId><artifactId>avro</artifactId><version>RELEASE</version></dependency>
    <dependency><groupId>org.apache.avro</groupId><artifactId>avro-idl</artifactId><version>RELEASE</version></dependency>
    <dependency><groupId>org.xerial.snappy</groupId><artifactId>snappy-java</artifactId><version>RELEASE</version></dependency>
    <dependency><groupId>com.github.luben</groupId><artifactId>zstd-jni</artifactId><version>RELEASE</version></dependency>
    <dependency><groupId>org.tukaani</groupId><artifactId>xz</artifactId><version>RELEASE</version></dependency>
  </dependencies>
</project>
