package io.github.laravelspring.eloquent;

import java.util.Map;

/** What Laravel calls statically on a model's class, and what other components need of models. */
public final class Models {

    private Models() {}

    /** The model's events, observers and global scopes in the current application. */
    public static <M extends Model<?>> ModelType<M> of(Class<M> type) {
        return ModelRegistry.current().type(ModelClass.of(type));
    }

    /** Names the values that polymorphic relations store. Beside a Laravel app, map {@code App\Models\User} and its kin. */
    public static void morphMap(Map<String, Class<? extends Model<?>>> aliases) {
        ModelRegistry.current().morphMap().add(aliases, false);
    }

    /** Like {@link #morphMap}, and makes it an error to store a model that has no name. */
    public static void enforceMorphMap(Map<String, Class<? extends Model<?>>> aliases) {
        ModelRegistry.current().morphMap().add(aliases, true);
    }

    /**
     * The model, with its loaded relations, as maps, lists, text, numbers and booleans. Hidden attributes are included,
     * and encrypted ones stay encrypted.
     */
    public static Map<String, Object> dehydrate(Model<?> model) {
        return ModelCopies.dehydrate(model);
    }

    /** The reverse of {@link #dehydrate}. It runs no query, fires no event, and builds no class that is not a model. */
    public static <M extends Model<?>> M hydrate(Class<M> type, Map<String, ?> dehydrated) {
        return ModelCopies.hydrate(ModelClass.of(type), dehydrated);
    }
}
