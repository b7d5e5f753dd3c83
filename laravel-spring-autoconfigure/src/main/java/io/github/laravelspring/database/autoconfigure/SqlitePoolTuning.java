package io.github.laravelspring.database.autoconfigure;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Map;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Gives SQLite pools the settings that a web server and a worker on one file need. The app's own settings win. */
final class SqlitePoolTuning implements BeanPostProcessor {

    private static final Map<String, String> SETTINGS =
            Map.of("foreign_keys", "true", "journal_mode", "WAL", "busy_timeout", "30000");

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        if (bean instanceof HikariDataSource pool
                && String.valueOf(pool.getJdbcUrl()).startsWith("jdbc:sqlite:")) {
            SETTINGS.forEach((name, value) -> {
                if (!pool.getJdbcUrl().contains(name + "=")) {
                    pool.getDataSourceProperties().putIfAbsent(name, value);
                }
            });
        }
        return bean;
    }
}
