package io.github.laravelspring.benchmarks.db;

import io.github.laravelspring.foundation.App;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import javax.sql.DataSource;
import org.hibernate.jpa.HibernateHints;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The work of the {@code db} family. All sides share one pool. */
@State(Scope.Thread)
public class DatabaseBenchmark {

    static final int ROWS = 1_000;

    private final JdbcTemplate jdbc = new JdbcTemplate(App.make(DataSource.class));
    private final EntityManagerFactory entities = App.make(EntityManagerFactory.class);
    private final ProductRepository repository = App.make(ProductRepository.class);
    private final TransactionTemplate transaction = new TransactionTemplate(App.make(PlatformTransactionManager.class));
    private long saves;

    @Benchmark
    public List<Product> readModels() {
        return Product.query().get();
    }

    @Benchmark
    public List<ProductRow> readWithRowMapper() {
        // A prepared statement, unlike query(String, …), gets PostgreSQL's binary transfer.
        return jdbc.query(
                connection -> connection.prepareStatement("select * from products"),
                (row, index) -> ProductRow.read(row));
    }

    /** Read-only, which spares Hibernate the snapshots for dirty checking that our models do keep. */
    @Benchmark
    public List<ProductEntity> readWithHibernate() {
        try (EntityManager manager = entities.createEntityManager()) {
            return manager.createQuery("from ProductEntity", ProductEntity.class)
                    .setHint(HibernateHints.HINT_READ_ONLY, true)
                    .getResultList();
        }
    }

    @Benchmark
    public boolean saveModel() {
        Product product = Product.query().findOrFail(nextKey());
        product.stock++;
        return product.save();
    }

    /** In one transaction, without which {@code save} would read the row a second time. */
    @Benchmark
    public ProductEntity saveWithRepository() {
        return transaction.execute(status -> {
            ProductEntity product = repository.findById(nextKey()).orElseThrow();
            product.stock++;
            product.updatedAt = LocalDateTime.now(ZoneOffset.UTC);
            return repository.save(product);
        });
    }

    private long nextKey() {
        return saves++ % ROWS + 1;
    }
}
