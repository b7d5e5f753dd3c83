package io.github.laravelspring.database;

import io.github.laravelspring.foundation.Swappable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The app's database connections. {@link DB} is its facade. */
@Swappable
public interface DatabaseManager {

    /** The name of the connection to the app's primary {@code DataSource}. */
    String DEFAULT = "default";

    DatabaseConnection connection();

    /** The connection to the {@code DataSource} bean called {@code name} or {@code nameDataSource}; null is the default. */
    DatabaseConnection connection(@Nullable String name);

    /** Makes another connection this thread's default while the work runs. */
    void usingConnection(String name, Runnable work);

    /** Tells the listener of each statement on any connection, on the thread that ran it. */
    void listen(Consumer<QueryExecuted> listener);

    /** The statements that this thread ran during the work. */
    List<QueryExecuted> logQueries(Runnable work);

    /** The statements that the work would run. None reaches the database, and queries find nothing. */
    List<QueryExecuted> pretend(Runnable work);
}
