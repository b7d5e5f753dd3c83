package io.github.laravelspring.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.testsupport.TestDatabase;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;
import org.springframework.context.annotation.Bean;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class SharedJpaTransactionTest {

    /** Hibernate itself has no dialect for SQLite. */
    @ParameterizedTest
    @EnumSource(names = "SQLITE", mode = Mode.EXCLUDE)
    void jpaAndTheBuilderShareOneTransaction(TestDatabase database) {
        database.runner().withUserConfiguration(Jpa.class).run(context -> {
            Schema.create("memos", table -> table.string("name").primary());
            EntityManager entities =
                    SharedEntityManagerCreator.createSharedEntityManager(context.getBean(EntityManagerFactory.class));

            bothAreUndoneTogether(entities, context.getBean(PlatformTransactionManager.class));
            eachSeesTheOtherAndBothCommit(entities);
            aSavepointUndoesWhatJpaWroteInsideIt(entities);
        });
    }

    private static void bothAreUndoneTogether(EntityManager entities, PlatformTransactionManager manager) {
        new TransactionTemplate(manager).executeWithoutResult(status -> {
            entities.persist(new Memo("by jpa"));
            entities.flush();
            DB.transaction(() -> write("by builder"));
            status.setRollbackOnly();
        });

        assertThat(names()).isEmpty();
    }

    private static void eachSeesTheOtherAndBothCommit(EntityManager entities) {
        List<Object> afterCommit = new ArrayList<>();
        DB.transaction(() -> {
            write("a");
            assertThat(entities.find(Memo.class, "a")).isNotNull();
            entities.persist(new Memo("b"));
            entities.flush();
            assertThat(names()).containsExactly("a", "b");
            entities.persist(new Memo("c"));
            DB.afterCommit(() -> afterCommit.addAll(names()));
        });

        assertThat(afterCommit).containsExactly("a", "b", "c");
    }

    private static void aSavepointUndoesWhatJpaWroteInsideIt(EntityManager entities) {
        DB.table("memos").delete();
        DB.transaction(() -> {
            entities.persist(new Memo("before, unflushed"));
            try (OpenTransaction inner = DB.beginTransaction()) {
                entities.persist(new Memo("inside, flushed"));
                entities.flush();
                entities.persist(new Memo("inside, unflushed"));
                inner.rollBack();
            }
            write("later");
        });

        assertThat(names()).containsExactly("before, unflushed", "later");
    }

    private static void write(String name) {
        DB.table("memos").insert(Map.of("name", name));
    }

    private static List<Object> names() {
        return DB.table("memos").orderBy("name").pluck("name");
    }

    @Entity(name = "memos")
    static class Memo {
        @Id
        String name;

        Memo() {}

        Memo(String name) {
            this.name = name;
        }
    }

    static class Jpa {

        @Bean
        LocalContainerEntityManagerFactoryBean entityManagerFactory(DataSource dataSource) {
            LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
            factory.setDataSource(dataSource);
            factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
            factory.setManagedTypes(PersistenceManagedTypes.of(Memo.class.getName()));
            return factory;
        }

        @Bean
        JpaTransactionManager transactionManager(EntityManagerFactory factory) {
            return new JpaTransactionManager(factory);
        }
    }
}
