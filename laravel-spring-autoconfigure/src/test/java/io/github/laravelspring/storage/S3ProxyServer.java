package io.github.laravelspring.storage;

import io.github.laravelspring.testsupport.Jvm;
import io.github.laravelspring.testsupport.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** S3Proxy in a process of its own, on loopback. */
final class S3ProxyServer implements DiskServer {
    private static final Pattern STARTED = Pattern.compile("Started .*127\\.0\\.0\\.1:(\\d+)");

    private final Process process;
    private final Path bucket;
    private final String endpoint;

    S3ProxyServer(Path folder) throws IOException {
        Path jar = Path.of("target/s3proxy.jar");
        Prerequisites.require(Files.exists(jar), jar + ", which Maven copies,");
        bucket = Files.createDirectories(folder.resolve("buckets/files"));
        Path log = folder.resolve("s3proxy.log");
        Path settings = Files.writeString(folder.resolve("s3proxy.properties"), """
                s3proxy.endpoint=http://127.0.0.1:0
                s3proxy.authorization=aws-v4
                s3proxy.identity=test-key
                s3proxy.credential=test-secret
                jclouds.provider=filesystem-nio2
                jclouds.identity=unused
                jclouds.credential=unused
                jclouds.filesystem.basedir=%s
                """.formatted(bucket.getParent()));
        process = Jvm.start(log, List.of("-Xmx256m", "-jar", jar.toString(), "--properties", settings.toString()));
        endpoint = "http://127.0.0.1:" + Jvm.awaitOutput(process, log, STARTED);
    }

    Path bucket() {
        return bucket;
    }

    @Override
    public Map<String, Object> settings() {
        return Map.of(
                "driver",
                "s3",
                "endpoint",
                endpoint,
                "use-path-style-endpoint",
                true,
                "region",
                "us-east-1",
                "key",
                "test-key",
                "secret",
                "test-secret",
                "bucket",
                "files",
                "root",
                "site");
    }

    @Override
    public Path root() {
        return bucket.resolve("site");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
