package io.github.laravelspring.database.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.QueryExecuted;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.lang.reflect.Method;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Makes a connection of each {@code DataSource} bean that is asked for. */
public final class DataSourceConnections implements DatabaseManager {

    private static final String BEAN_SUFFIX = "DataSource";

    private final ListableBeanFactory beans;
    private final StoredValues values;
    private final String defaultName;
    private final QueryLog log = new QueryLog();
    private final Map<String, DatabaseConnection> connections = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // One for each application, and reset after use.
    private final ThreadLocal<@Nullable String> threadDefault = new ThreadLocal<>();

    public DataSourceConnections(ListableBeanFactory beans, ZoneId zone, String defaultName) {
        this.beans = beans;
        this.values = new StoredValues(zone);
        this.defaultName = defaultName;
    }

    @Override
    public DatabaseConnection connection() {
        return connection(requireNonNullElse(threadDefault.get(), defaultName));
    }

    @Override
    public DatabaseConnection connection(@Nullable String name) {
        if (name == null || name.isEmpty()) {
            return connection();
        }
        DatabaseConnection known = connections.get(name);
        if (known != null) {
            return known;
        }
        // Not within computeIfAbsent: making the bean may lead back here.
        DataSource dataSource = dataSource(name);
        return connections.computeIfAbsent(
                name,
                key -> new JdbcConnection(new JdbcExecutor(key, dataSource, () -> managerOf(dataSource), values, log)));
    }

    @Override
    public void usingConnection(String name, Runnable work) {
        String outer = threadDefault.get();
        threadDefault.set(name);
        try {
            work.run();
        } finally {
            threadDefault.set(outer);
        }
    }

    @Override
    public void listen(Consumer<QueryExecuted> listener) {
        log.listen(listener);
    }

    @Override
    public List<QueryExecuted> logQueries(Runnable work) {
        return log.record(false, work);
    }

    @Override
    public List<QueryExecuted> pretend(Runnable work) {
        return log.record(true, work);
    }

    private DataSource dataSource(String name) {
        List<String> known = List.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, DataSource.class));
        for (String beanName : List.of(name, name + BEAN_SUFFIX)) {
            if (known.contains(beanName)) {
                return beans.getBean(beanName, DataSource.class);
            }
        }
        DataSource primary =
                name.equals(DEFAULT) ? beans.getBeanProvider(DataSource.class).getIfUnique() : null;
        if (primary == null) {
            throw new MisconfigurationException(
                    "There is no database connection '" + name + "'. The DataSource beans are " + known + ".",
                    name.equals(DEFAULT)
                            ? "Mark one of them @Primary, or name it in laravel.database.default."
                            : "Declare a DataSource bean called '" + name + "' or '" + name + BEAN_SUFFIX + "'.");
        }
        return primary;
    }

    /** The manager that {@code @Transactional} would use for this data source, so that both are one transaction. */
    private PlatformTransactionManager managerOf(DataSource dataSource) {
        PlatformTransactionManager primary =
                beans.getBeanProvider(PlatformTransactionManager.class).getIfUnique();
        if (primary != null
                && (manages(primary, dataSource)
                        || primary.getClass().getSimpleName().contains("Jta"))) {
            return primary;
        }
        return beans.getBeansOfType(PlatformTransactionManager.class).values().stream()
                .filter(manager -> manages(manager, dataSource))
                .findFirst()
                .orElseGet(() -> new JdbcTransactionManager(dataSource));
    }

    /** The JDBC, JPA and Hibernate managers all have this getter, but no common type. */
    private static boolean manages(PlatformTransactionManager manager, DataSource dataSource) {
        Method getter = ClassUtils.getMethodIfAvailable(manager.getClass(), "getDataSource");
        Object managed = getter == null ? null : ReflectionUtils.invokeMethod(getter, manager);
        return dataSource.equals(managed)
                || (dataSource instanceof TransactionAwareDataSourceProxy proxy
                        && Objects.equals(proxy.getTargetDataSource(), managed));
    }
}
