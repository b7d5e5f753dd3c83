package io.github.laravelspring.database.autoconfigure;

import io.github.laravelspring.database.Row;
import io.github.laravelspring.foundation.codec.StoredType;
import io.github.laravelspring.foundation.codec.ValueAdapter;
import io.github.laravelspring.pagination.Cursor;
import io.github.laravelspring.pagination.CursorPaginator;
import io.github.laravelspring.pagination.LengthAwarePaginator;
import io.github.laravelspring.pagination.Paginator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Lets the cache and the session hold rows and pages. */
@Configuration(proxyBeanMethods = false)
final class StoredResultsConfiguration {

    @Bean
    ValueAdapter<Row> laravelRowAdapter() {
        return new RowAdapter();
    }

    @Bean
    StoredType laravelRowType() {
        return new StoredType("row", Row.class);
    }

    @Bean
    StoredType laravelLengthAwarePaginatorType() {
        return new StoredType("length-aware-paginator", LengthAwarePaginator.class);
    }

    @Bean
    StoredType laravelPaginatorType() {
        return new StoredType("paginator", Paginator.class);
    }

    @Bean
    StoredType laravelCursorPaginatorType() {
        return new StoredType("cursor-paginator", CursorPaginator.class);
    }

    @Bean
    StoredType laravelCursorType() {
        return new StoredType("cursor", Cursor.class);
    }

    private static final class RowAdapter implements ValueAdapter<Row> {

        @Override
        public Class<Row> type() {
            return Row.class;
        }

        @Override
        public Object toStored(Row row) {
            return new LinkedHashMap<>(row);
        }

        @Override
        @SuppressWarnings("unchecked")
        public Row fromStored(Class<? extends Row> actualType, Object stored) {
            return Row.of((Map<String, ?>) stored);
        }
    }
}
