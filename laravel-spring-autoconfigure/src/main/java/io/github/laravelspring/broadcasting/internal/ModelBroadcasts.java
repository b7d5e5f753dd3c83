package io.github.laravelspring.broadcasting.internal;

import io.github.laravelspring.broadcasting.BroadcastsEvents;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelBootListener;
import io.github.laravelspring.eloquent.ModelEvent;
import io.github.laravelspring.eloquent.ModelType;
import io.github.laravelspring.foundation.Application;
import java.util.function.Consumer;

/** Dispatches the changes of the models that implement {@link BroadcastsEvents}. */
public record ModelBroadcasts(Application application) implements ModelBootListener {

    @Override
    public void booting(Class<? extends Model<?>> modelClass, ModelType<?> type) {
        if (BroadcastsEvents.class.isAssignableFrom(modelClass)) {
            type.created(announce(ModelEvent.CREATED))
                    .updated(announce(ModelEvent.UPDATED))
                    .trashed(announce(ModelEvent.TRASHED))
                    .restored(announce(ModelEvent.RESTORED))
                    .deleted(announce(ModelEvent.DELETED));
        }
    }

    private Consumer<Model<?>> announce(ModelEvent event) {
        return model ->
                BroadcastListener.dispatch(application, ((BroadcastsEvents) model).newBroadcastableEvent(event));
    }
}
