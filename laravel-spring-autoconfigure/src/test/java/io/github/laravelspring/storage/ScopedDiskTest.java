package io.github.laravelspring.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScopedDiskTest extends DiskContract<DiskServer> {
    @Override
    DiskServer startServer() {
        return new DiskServer.Local(folder.resolve("whole/tenants/site"));
    }

    @Override
    Map<String, String> properties() {
        Map<String, String> properties =
                StorageApp.disk("whole", Map.of("driver", "local", "root", "whole", "url", "https://cdn.example/"));
        properties.putAll(
                StorageApp.disk("tenants", Map.of("driver", "scoped", "disk", "whole", "prefix", "/tenants/")));
        properties.putAll(StorageApp.disk("tested", Map.of("driver", "scoped", "disk", "tenants", "prefix", "site")));
        properties.putAll(StorageApp.disk("archive", Map.of("driver", "local", "root", "whole", "read-only", true)));
        return properties;
    }

    @Test
    void hasItsParentsUrlsAndLimits() {
        Storage.disk("whole")
                .buildTemporaryUrlsUsing((path, expiry, options) -> path + "@" + expiry.getEpochSecond() + options);
        Disk partOfArchive = Storage.build(Map.of("driver", "scoped", "disk", "archive", "prefix", "tenants"));

        assertThat(disk.url("a b+c#茶.txt")).isEqualTo("https://cdn.example/tenants/site/a%20b%2Bc%23%E8%8C%B6.txt");
        assertThat(disk.temporaryUrl("a", Instant.EPOCH, Map.of("k", "v"))).isEqualTo("tenants/site/a@0{k=v}");
        assertThatThrownBy(() -> partOfArchive.put("a", "x")).hasMessageContaining("read-only");
    }
}
