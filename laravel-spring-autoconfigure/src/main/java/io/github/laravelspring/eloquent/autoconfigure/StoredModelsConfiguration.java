package io.github.laravelspring.eloquent.autoconfigure;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelCollection;
import io.github.laravelspring.eloquent.Pivot;
import io.github.laravelspring.foundation.codec.StoredType;
import io.github.laravelspring.foundation.codec.ValueAdapter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Lets the cache and the session hold models. */
@Configuration(proxyBeanMethods = false)
final class StoredModelsConfiguration {

    @Bean
    ValueAdapter<Model<?>> laravelModelAdapter() {
        return new ModelAdapter();
    }

    @Bean
    ValueAdapter<ModelCollection<?>> laravelModelCollectionAdapter() {
        return new ModelCollectionAdapter();
    }

    @Bean
    StoredType laravelModelCollectionType() {
        return new StoredType("models", ModelCollection.class);
    }

    @Bean
    StoredType laravelPivotType() {
        return new StoredType("pivot", Pivot.class);
    }
}
