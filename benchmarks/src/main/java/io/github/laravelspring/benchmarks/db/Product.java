package io.github.laravelspring.benchmarks.db;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import java.math.BigDecimal;
import java.time.Instant;

/** The table as an Eloquent model. */
public class Product extends Model<Product> {
    public Long id;
    public String name;
    public String sku;
    public BigDecimal price;
    public int stock;
    public boolean active;
    public Instant createdAt;
    public Instant updatedAt;

    static ModelQuery<Product> query() {
        return query(Product.class);
    }

    ProductRow toRow() {
        return new ProductRow(id, name, sku, price, stock, active, createdAt, updatedAt);
    }
}
