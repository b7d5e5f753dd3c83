package io.github.laravelspring.database.migration;

import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.internal.AppClasses;
import io.github.laravelspring.database.internal.MigrationPackages;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.ClassScan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;

/** Lists the migrations of the app and its packages in order, and then those of the components in use. */
record MigrationFinder(Application application, DatabaseManager databases) {

    Map<String, Migration> find() {
        ApplicationContext context = application.context();
        List<Migration> migrations =
                new ArrayList<>(context.getBeansOfType(Migration.class).values());
        for (Class<? extends Migration> type : AppClasses.subtypesOf(application, Migration.class)) {
            if (migrations.stream().noneMatch(bean -> ClassUtils.getUserClass(bean) == type)) {
                migrations.add(application.make(type));
            }
        }
        Set<String> own = migrations.stream().map(Migration::name).collect(Collectors.toSet());
        List<String> packages = application
                .find(MigrationPackages.class)
                .map(MigrationPackages::names)
                .orElse(List.of());
        ClassScan.subtypes(application, packages, Migration.class).stream()
                .distinct()
                .<Migration>map(application::make)
                .filter(migration -> !own.contains(migration.name()))
                .forEach(migrations::add);
        migrations.sort(Comparator.comparing(Migration::name));
        context.getBeanProvider(ComponentTables.class)
                .orderedStream()
                .flatMap(component -> component.tables().stream())
                .map(table -> new ComponentTableMigration(table, databases.connection(table.connection())))
                .forEach(migrations::add);
        Map<String, Migration> byName = new LinkedHashMap<>();
        migrations.forEach(migration -> add(byName, migration));
        return byName;
    }

    private static void add(Map<String, Migration> byName, Migration migration) {
        String name = migration.name();
        if (name.isEmpty() || TableOwnership.isPhpName(name)) {
            throw new MisconfigurationException(
                    "The migration " + migration.getClass().getName() + " is called '" + name + "'.",
                    "Start its name with a letter: names that start with a digit are taken for those of a Laravel app.");
        }
        Migration other = byName.putIfAbsent(name, migration);
        // Two stores may share one table.
        if (other != null && !(migration instanceof ComponentTableMigration)) {
            throw new MisconfigurationException(
                    other.getClass().getName() + " and " + migration.getClass().getName() + " are both called " + name
                            + ".",
                    "Rename the migration that has not run yet.");
        }
    }
}
