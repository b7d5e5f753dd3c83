package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.RecordNotFoundException;
import java.util.List;

/** A model that had to exist does not. Left uncaught in a controller, it gives a 404. */
public class ModelNotFoundException extends RecordNotFoundException {

    private final Class<?> model;
    private final transient List<?> ids;

    public ModelNotFoundException(Class<?> model, List<?> ids) {
        super("No " + model.getSimpleName() + (ids.isEmpty() ? " matches the query." : " was found for " + ids + "."));
        this.model = model;
        this.ids = List.copyOf(ids);
    }

    public Class<?> getModel() {
        return model;
    }

    /** The keys that were asked for; empty when the query had other conditions. */
    public List<?> getIds() {
        return ids;
    }
}
