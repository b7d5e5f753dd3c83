package io.github.laravelspring.broadcasting;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.broadcasting.internal.SnapshotBroadcast;
import io.github.laravelspring.eloquent.ModelEvent;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** The broadcast of a model's change. */
public record BroadcastableModelEventOccurred(BroadcastsEvents model, ModelEvent event, boolean broadcastToOthers)
        implements SnapshotBroadcast {

    public BroadcastableModelEventOccurred(BroadcastsEvents model, ModelEvent event) {
        this(model, event, false);
    }

    /** A copy that leaves out the browser whose request changed the model. */
    @CheckReturnValue
    public BroadcastableModelEventOccurred dontBroadcastToCurrentUser() {
        return new BroadcastableModelEventOccurred(model, event, true);
    }

    @Override
    public List<Channel> broadcastOn() {
        return model.broadcastOn(event);
    }

    @Override
    public boolean broadcastWhen() {
        return !broadcastOn().isEmpty();
    }

    @Override
    public String broadcastAs() {
        String usual = model.getClass().getSimpleName() + Str.studly(Str.lower(event.name()));
        return requireNonNullElse(model.broadcastAs(event), usual);
    }

    @Override
    public Map<String, ?> broadcastWith() {
        return model.broadcastWith(event);
    }

    @Override
    public @Nullable String broadcastConnection() {
        return model.broadcastConnection();
    }

    @Override
    public @Nullable String broadcastQueue() {
        return model.broadcastQueue();
    }
}
