package io.github.laravelspring.benchmarks.db;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The table as a JPA entity. */
@Entity
@Table(name = "products")
public class ProductEntity {
    @Id
    Long id;

    String name;
    String sku;
    BigDecimal price;
    int stock;
    boolean active;
    LocalDateTime createdAt;
    LocalDateTime updatedAt;

    ProductRow toRow() {
        return new ProductRow(
                id,
                name,
                sku,
                price,
                stock,
                active,
                createdAt.toInstant(ZoneOffset.UTC),
                updatedAt.toInstant(ZoneOffset.UTC));
    }
}
