package io.github.laravelspring.eloquent;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A relation to the model whose key the parent has. */
public final class BelongsTo<R extends Model<?>> extends ToOneRelation<R, BelongsTo<R>> {

    private final DirectLink<R> link;

    BelongsTo(Model<?> parent, DirectLink<R> link) {
        super(parent);
        this.link = link;
    }

    /** Sets the foreign key, which is stored when the parent is saved. */
    public void associate(@Nullable R owner) {
        parent.forceFill(columnsPointingAt(owner));
        remember(owner);
    }

    public void dissociate() {
        associate(null);
    }

    @Override
    Map<String, @Nullable Object> columnsPointingAt(@Nullable Model<?> owner) {
        return Collections.singletonMap(link.parentColumn(), owner == null ? null : keyOf(owner, link.relatedColumn()));
    }

    @Override
    DirectLink<R> link() {
        return link;
    }
}
