package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.support.Internal;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What one application knows of its models. {@link Models} is its facade. */
@Internal
public final class ModelRegistry {

    private static final StoredValues WITHOUT_APPLICATION = new StoredValues(ZoneOffset.UTC);

    private final Application application;
    private final DatabaseManager databases;
    private final StoredValues values;
    private final MorphMap morphMap;
    private final Locale fakerLocale;
    private final Map<Class<?>, ModelType<?>> types = new ConcurrentHashMap<>();
    private volatile boolean preventsLazyLoading;
    private volatile boolean preventsDiscarding;

    public ModelRegistry(Application application, DatabaseManager databases, boolean strict, Locale fakerLocale) {
        this.fakerLocale = fakerLocale;
        this.application = application;
        this.databases = databases;
        this.values = new StoredValues(application.clock().getZone());
        this.morphMap = new MorphMap(application.context().getClassLoader());
        this.preventsLazyLoading = strict;
        this.preventsDiscarding = strict;
    }

    static ModelRegistry current() {
        return Facade.root(ModelRegistry.class);
    }

    /** Filling a model and writing its JSON need no application, so that a plain unit test can. */
    static StoredValues values() {
        return find().map(registry -> registry.values).orElse(WITHOUT_APPLICATION);
    }

    static boolean refusesToDiscard() {
        return find().map(registry -> registry.preventsDiscarding).orElse(false);
    }

    static Locale fakerLocale() {
        return find().map(registry -> registry.fakerLocale).orElse(Locale.US);
    }

    private static Optional<ModelRegistry> find() {
        return App.find().flatMap(application -> application.find(ModelRegistry.class));
    }

    @SuppressWarnings("unchecked")
    <M extends Model<?>> ModelType<M> type(ModelClass<M> modelClass) {
        ModelType<M> type =
                (ModelType<M>) types.computeIfAbsent(modelClass.type, key -> new ModelType<>(this, modelClass));
        type.bootOnce();
        return type;
    }

    Application application() {
        return application;
    }

    DatabaseManager databases() {
        return databases;
    }

    Clock clock() {
        return application.clock();
    }

    MorphMap morphMap() {
        return morphMap;
    }

    boolean preventsLazyLoading() {
        return preventsLazyLoading;
    }

    void preventLazyLoading(boolean prevent) {
        preventsLazyLoading = prevent;
    }

    void preventDiscarding(boolean prevent) {
        preventsDiscarding = prevent;
    }
}
