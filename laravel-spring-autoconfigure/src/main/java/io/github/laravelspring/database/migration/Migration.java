package io.github.laravelspring.database.migration;

import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * One change of schema. Migrations are found in the app's packages and run in the order of their class names, so a
 * name starts with its time: {@code V20310203040506CreateTicketsTable}. Constructor parameters are injected.
 */
public abstract class Migration {

    public abstract void up();

    /** Undoes {@link #up}. A migration that does not override this cannot be rolled back. */
    public void down() {
        throw new UnsupportedOperationException(name() + " has no down() method, so it cannot be rolled back.");
    }

    /** What the migrations table calls it; override this to keep the old name when the class is renamed. */
    public String name() {
        return ClassUtils.getUserClass(this).getSimpleName();
    }

    /** The connection that {@code DB} and {@code Schema} mean while it runs; null for the one being migrated. */
    public @Nullable String connection() {
        return null;
    }

    /** Whether to run in a transaction on PostgreSQL, the one database that can undo any change of schema. */
    public boolean withinTransaction() {
        return true;
    }

    /** While this is false the migration stays pending. */
    public boolean shouldRun() {
        return true;
    }
}
