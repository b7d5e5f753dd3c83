package io.github.laravelspring.eloquent.blog;

import io.github.laravelspring.eloquent.HasUuids;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.MorphTo;
import io.github.laravelspring.eloquent.attributes.Unguarded;
import io.github.laravelspring.eloquent.attributes.WithoutTimestamps;
import java.util.UUID;

@Unguarded
@WithoutTimestamps
public class Image extends Model<Image> implements HasUuids {

    public UUID id;
    public String path;

    public static ModelQuery<Image> query() {
        return query(Image.class);
    }

    public MorphTo subject() {
        return morphTo();
    }
}
