package io.github.laravelspring.auth.internal;

import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.auth.UserProvider;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.Models;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds users among the models of one class. */
record EloquentUserProvider(Class<? extends Model<?>> type) implements UserProvider {

    @Override
    public @Nullable Authenticatable retrieveById(String id) {
        return (Authenticatable) Models.of(type).query().find(id);
    }

    /** Numbers are compared as text, because MySQL would find any name equal to the number 0. */
    @Override
    public @Nullable Authenticatable retrieveByCredentials(Map<String, @Nullable Object> credentials) {
        ModelQuery<? extends Model<?>> query = Models.of(type).query();
        for (Map.Entry<String, @Nullable Object> credential : credentials.entrySet()) {
            query = query.where(
                    credential.getKey(),
                    credential.getValue() instanceof Number number ? number.toString() : credential.getValue());
        }
        return (Authenticatable) query.first();
    }

    @Override
    public void updateRememberToken(Authenticatable user, String token) {
        store(user, "remember_token", token);
    }

    @Override
    public void rehashPassword(Authenticatable user, String hash) {
        store(user, "password", hash);
    }

    private static void store(Authenticatable user, String column, String value) {
        Model<?> model = (Model<?>) user;
        model.forceFill(Map.of(column, value));
        model.saveQuietly();
    }
}
