package io.github.laravelspring.eloquent;

import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.blog.BlogTables;
import io.github.laravelspring.eloquent.blog.Post;
import io.github.laravelspring.encryption.autoconfigure.LaravelEncryptionAutoConfiguration;
import io.github.laravelspring.hashing.autoconfigure.LaravelHashingAutoConfiguration;
import io.github.laravelspring.testsupport.OnEveryDatabase;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;

/** A blog's tables on every database, emptied for each test, with a clock that the test sets. */
abstract class BlogTest extends OnEveryDatabase {

    static final Instant START = Instant.parse("2031-02-03T04:05:06Z");

    private List<String> tables;

    @Override
    protected Class<?>[] configurations() {
        return new Class<?>[] {Extras.class, SettableClock.class};
    }

    @Override
    protected String[] settings() {
        return new String[] {"laravel.app.key=" + "k".repeat(32), "laravel.hashing.bcrypt.rounds=4"};
    }

    @Override
    protected void prepareDatabase() {
        BlogTables.create();
        tables = Schema.getTableListing();
    }

    @BeforeEach
    void emptyTables() {
        tables.forEach(table -> DB.table(table).delete());
        setTime(START);
        Model.shouldBeStrict(false);
    }

    void setTime(Instant time) {
        context.getBean(SettableClock.class).now = time;
    }

    static int queries(Runnable work) {
        return DB.logQueries(work).size();
    }

    static List<String> titles(Iterable<Post> posts) {
        return StreamSupport.stream(posts.spliterator(), false)
                .map(post -> post.title)
                .toList();
    }

    @ImportAutoConfiguration({
        LaravelEncryptionAutoConfiguration.class,
        LaravelHashingAutoConfiguration.class,
        LaravelConsoleAutoConfiguration.class
    })
    static class Extras {}

    static class SettableClock extends Clock {

        private volatile Instant now = START;

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return Clock.fixed(now, zone);
        }

        @Override
        public Instant instant() {
            return now;
        }
    }
}
