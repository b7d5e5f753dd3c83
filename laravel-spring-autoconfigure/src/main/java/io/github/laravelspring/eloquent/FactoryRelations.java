package io.github.laravelspring.eloquent;

import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.Assert;

/** Finds and fills the relations that factories are asked for. */
final class FactoryRelations {

    private FactoryRelations() {}

    /** Of several relations to a class, the one that is named after it wins. */
    static String leadingTo(ModelClass<?> owner, Class<?> related) {
        List<String> candidates = owner.relations.entrySet().stream()
                .filter(relation ->
                        ResolvableType.forMethodReturnType(relation.getValue()).resolveGeneric(0) == related)
                .map(Map.Entry::getKey)
                .toList();
        String name = Str.camel(related.getSimpleName());
        return candidates.stream()
                .filter(candidate ->
                        candidates.size() == 1 || candidate.equals(name) || candidate.equals(Str.pluralStudly(name)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Name the relation from " + owner.type.getSimpleName()
                        + " to " + related.getSimpleName() + ": it has " + owner.relations.keySet() + "."));
    }

    static void create(
            Relation<?, ?> relation, FactoryBatch<?> related, Map<String, ?> pivotAttributes, List<Model<?>> recycled) {
        if (relation instanceof AbstractBelongsToMany<?, ?> manyToMany) {
            manyToMany.attach(related.create(Map.of(), recycled), pivotAttributes);
            return;
        }
        Map<String, @Nullable Object> keys = relation.query().options.relationAttributes;
        Assert.isTrue(!keys.isEmpty(), "has() needs a relation to children. For an owner, use forParent().");
        related.create(keys, recycled);
    }
}
