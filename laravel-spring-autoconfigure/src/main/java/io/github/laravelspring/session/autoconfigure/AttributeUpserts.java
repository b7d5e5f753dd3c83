package io.github.laravelspring.session.autoconfigure;

import java.sql.DatabaseMetaData;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.jdbc.support.MetaDataAccessException;
import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.MySqlJdbcIndexedSessionRepositoryCustomizer;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;

/** Lets parallel requests add the same key to a database session, where a plain insert would fail the later one. */
record AttributeUpserts(Supplier<DataSource> dataSource)
        implements SessionRepositoryCustomizer<JdbcIndexedSessionRepository> {

    @Override
    public void customize(JdbcIndexedSessionRepository repository) {
        switch (productName()) {
            case "PostgreSQL", "SQLite" -> new PostgreSqlJdbcIndexedSessionRepositoryCustomizer().customize(repository);
            case "MySQL", "MariaDB" -> new MySqlJdbcIndexedSessionRepositoryCustomizer().customize(repository);
            case "H2" ->
                repository.setCreateSessionAttributeQuery(
                        "MERGE INTO %TABLE_NAME%_ATTRIBUTES (SESSION_PRIMARY_ID, ATTRIBUTE_NAME, ATTRIBUTE_BYTES) VALUES (?, ?, ?)");
            default -> {
                // Spring Session has customizers for other databases, which the application can declare.
            }
        }
    }

    private String productName() {
        try {
            return JdbcUtils.extractDatabaseMetaData(dataSource.get(), DatabaseMetaData::getDatabaseProductName);
        } catch (MetaDataAccessException failure) {
            throw new IllegalStateException("The database of the sessions cannot be reached.", failure);
        }
    }
}
