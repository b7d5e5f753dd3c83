package io.github.laravelspring.eloquent.blog;

import io.github.laravelspring.eloquent.BelongsToMany;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.MorphToMany;
import io.github.laravelspring.eloquent.attributes.Fillable;
import io.github.laravelspring.eloquent.attributes.Table;
import java.util.Map;

@Fillable("name")
@Table(timestamps = false)
public class Tag extends Model<Tag> {

    public Integer id;
    public String name;

    public static ModelQuery<Tag> query() {
        return query(Tag.class);
    }

    public static Tag named(String name) {
        return query().create(Map.of("name", name));
    }

    public BelongsToMany<Post> posts() {
        return belongsToMany(Post.class);
    }

    public MorphToMany<Post> labelledPosts() {
        return morphedByMany(Post.class, "taggable");
    }

    @Override
    public String getRouteKeyName() {
        return "name";
    }
}
