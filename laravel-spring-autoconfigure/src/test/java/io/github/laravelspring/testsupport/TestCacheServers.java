package io.github.laravelspring.testsupport;

import java.util.ArrayList;
import java.util.List;

/** The settings of cache stores on servers that the tests start. */
public final class TestCacheServers {

    private TestCacheServers() {}

    /** Empty for a driver that needs no such server. */
    public static List<String> settings(String driver, String store) {
        String prefix = "laravel.cache.stores." + store + ".";
        List<String> settings = new ArrayList<>();
        if (driver.equals("memcached")) {
            settings.add(prefix + "servers[0].port=" + OwnServer.sharedPort(driver, OwnServer::memcached));
            settings.add(prefix + "timeout=1m");
        } else if (driver.equals("dynamodb")) {
            settings.addAll(TestAws.account(TestAws.dynamoDbPort()));
            settings.add(prefix + "table=" + TestAws.createTable("key"));
        }
        return settings;
    }
}
