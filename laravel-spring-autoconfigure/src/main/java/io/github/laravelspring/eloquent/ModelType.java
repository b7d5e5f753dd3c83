package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.ThreadSwitch;
import io.github.laravelspring.eloquent.attributes.ObservedBy;
import io.github.laravelspring.eloquent.attributes.ScopedBy;
import io.github.laravelspring.events.Dispatcher;
import io.github.laravelspring.events.NamedEvent;
import io.github.laravelspring.events.internal.EventDeferral;
import io.github.laravelspring.foundation.Application;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** One class of models in one application: its queries, global scopes, listeners and observers. Thread-safe. */
public final class ModelType<M extends Model<?>> {

    static final ThreadSwitch MUTED = new ThreadSwitch();

    private final ModelRegistry registry;
    private final ModelClass<M> modelClass;
    private final Map<ModelEvent, List<Predicate<? super M>>> listeners = new ConcurrentHashMap<>();
    private volatile Map<String, Consumer<ModelQuery<M>>> globalScopes = Map.of();
    private volatile boolean booted;
    private boolean booting;

    ModelType(ModelRegistry registry, ModelClass<M> modelClass) {
        this.registry = registry;
        this.modelClass = modelClass;
    }

    public ModelQuery<M> query() {
        return on(null);
    }

    /** A query on another connection; null is the model's own. */
    public ModelQuery<M> on(@Nullable String connection) {
        DatabaseConnection database =
                registry.databases().connection(connection != null ? connection : modelClass.connection);
        return new ModelQuery<>(database, new QueryState(), new ModelQueryOptions<>(this)).from(modelClass.table);
    }

    public M newInstance() {
        return modelClass.newInstance();
    }

    /** The type of each field, by column. */
    public Map<String, Type> attributeTypes() {
        Map<String, Type> types = new LinkedHashMap<>();
        modelClass.attributes.forEach(attribute -> types.put(attribute.column, attribute.field.getGenericType()));
        return types;
    }

    /** The declared type of each relation, by name. */
    public Map<String, Type> relationTypes() {
        Map<String, Type> types = new LinkedHashMap<>();
        modelClass.relations.forEach((name, method) -> types.put(name, method.getGenericReturnType()));
        return types;
    }

    /**
     * The model that a route's parameter names; null when there is none, or the text cannot be such a key.
     *
     * @param column the one that the route names; null for the model's route key
     */
    public @Nullable M resolveRouteBinding(String value, @Nullable String column, boolean withTrashed) {
        return query().bindRoute(value, column, withTrashed);
    }

    public ModelType<M> addGlobalScope(GlobalScope scope) {
        return addGlobalScope(ClassUtils.getUserClass(scope).getName(), scope::apply);
    }

    public synchronized ModelType<M> addGlobalScope(String name, Consumer<ModelQuery<M>> scope) {
        Map<String, Consumer<ModelQuery<M>>> scopes = new LinkedHashMap<>(globalScopes);
        scopes.put(name, scope);
        globalScopes = scopes;
        return this;
    }

    /** Observes with the class's bean, or with an instance built from its constructor. */
    public ModelType<M> observe(Class<?> observer) {
        return observe((Object) registry.application().make(observer));
    }

    /** Calls the methods that are named after events. One that runs before a write can refuse it by returning false. */
    public ModelType<M> observe(Object observer) {
        Observers.listenersOf(observer, modelClass.type).forEach(this::add);
        return this;
    }

    /** Refuses the write that an "-ing" event precedes, unless the test passes. */
    public ModelType<M> allowIf(ModelEvent event, Predicate<? super M> test) {
        Assert.isTrue(event.precedesWrite(), () -> event + " precedes no write, so it cannot refuse one.");
        return add(event, test);
    }

    public ModelType<M> retrieved(Consumer<? super M> listener) {
        return listen(ModelEvent.RETRIEVED, listener);
    }

    public ModelType<M> saving(Consumer<? super M> listener) {
        return listen(ModelEvent.SAVING, listener);
    }

    public ModelType<M> creating(Consumer<? super M> listener) {
        return listen(ModelEvent.CREATING, listener);
    }

    public ModelType<M> created(Consumer<? super M> listener) {
        return listen(ModelEvent.CREATED, listener);
    }

    public ModelType<M> updating(Consumer<? super M> listener) {
        return listen(ModelEvent.UPDATING, listener);
    }

    public ModelType<M> updated(Consumer<? super M> listener) {
        return listen(ModelEvent.UPDATED, listener);
    }

    public ModelType<M> saved(Consumer<? super M> listener) {
        return listen(ModelEvent.SAVED, listener);
    }

    public ModelType<M> deleting(Consumer<? super M> listener) {
        return listen(ModelEvent.DELETING, listener);
    }

    public ModelType<M> trashed(Consumer<? super M> listener) {
        return listen(ModelEvent.TRASHED, listener);
    }

    public ModelType<M> deleted(Consumer<? super M> listener) {
        return listen(ModelEvent.DELETED, listener);
    }

    public ModelType<M> forceDeleting(Consumer<? super M> listener) {
        return listen(ModelEvent.FORCE_DELETING, listener);
    }

    public ModelType<M> forceDeleted(Consumer<? super M> listener) {
        return listen(ModelEvent.FORCE_DELETED, listener);
    }

    public ModelType<M> restoring(Consumer<? super M> listener) {
        return listen(ModelEvent.RESTORING, listener);
    }

    public ModelType<M> restored(Consumer<? super M> listener) {
        return listen(ModelEvent.RESTORED, listener);
    }

    public ModelType<M> replicating(Consumer<? super M> listener) {
        return listen(ModelEvent.REPLICATING, listener);
    }

    /** False when a listener refused. */
    boolean fire(ModelEvent event, M model) {
        if (MUTED.isOn()) {
            return true;
        }
        Object applicationEvent = model.applicationEventFor(event);
        if (applicationEvent != null) {
            publish(applicationEvent);
        }
        List<Predicate<? super M>> listening = listeners.getOrDefault(event, List.of());
        if (listening.isEmpty() || event.methodName().endsWith("ing")) {
            return tell(listening, event, model);
        }
        NamedEvent named = new NamedEvent(
                "eloquent." + event.methodName() + ": " + model.getClass().getName(), List.of(model));
        EventDeferral.runWhenDue(registry.application(), named, () -> tell(listening, event, model));
        return true;
    }

    private void publish(Object event) {
        Application application = registry.application();
        application
                .find(Dispatcher.class)
                .ifPresentOrElse(
                        events -> events.dispatch(event),
                        () -> application.context().publishEvent(event));
    }

    private boolean tell(List<Predicate<? super M>> listening, ModelEvent event, M model) {
        for (Predicate<? super M> listener : listening) {
            if (!listener.test(model) && event.precedesWrite()) {
                return false;
            }
        }
        return true;
    }

    boolean isHeard(ModelEvent event) {
        return listeners.containsKey(event)
                || modelClass.prototype().dispatchesEvents().containsKey(event);
    }

    ModelClass<M> modelClass() {
        return modelClass;
    }

    Map<String, Consumer<ModelQuery<M>>> globalScopes() {
        return globalScopes;
    }

    /** Other threads wait, so that none runs a query before the scopes are in place. One lock serves all models. */
    void bootOnce() {
        if (booted) {
            return;
        }
        synchronized (registry) {
            if (!booted && !booting) {
                boot();
            }
        }
    }

    private void boot() {
        booting = true;
        try {
            ScopedBy scopes = modelClass.type.getAnnotation(ScopedBy.class);
            ObservedBy observers = modelClass.type.getAnnotation(ObservedBy.class);
            if (scopes != null) {
                Stream.of(scopes.value())
                        .forEach(scope -> addGlobalScope(registry.application().make(scope)));
            }
            if (observers != null) {
                Stream.of(observers.value()).forEach(this::observe);
            }
            registry.application()
                    .context()
                    .getBeanProvider(ModelBootListener.class)
                    .orderedStream()
                    .forEach(listener -> listener.booting(modelClass.type, this));
            modelClass.prototype().boot(this);
            booted = true;
        } finally {
            booting = false;
            if (!booted) {
                listeners.clear();
            }
        }
    }

    private ModelType<M> listen(ModelEvent event, Consumer<? super M> listener) {
        return add(event, model -> {
            listener.accept(model);
            return true;
        });
    }

    private ModelType<M> add(ModelEvent event, Predicate<? super M> listener) {
        listeners.computeIfAbsent(event, key -> new CopyOnWriteArrayList<>()).add(listener);
        return this;
    }
}
