package io.github.laravelspring.eloquent.blog;

import com.fasterxml.jackson.annotation.JsonValue;
import io.github.laravelspring.eloquent.BelongsTo;
import io.github.laravelspring.eloquent.BelongsToMany;
import io.github.laravelspring.eloquent.HasMany;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.MorphMany;
import io.github.laravelspring.eloquent.MorphToMany;
import io.github.laravelspring.eloquent.Prunable;
import io.github.laravelspring.eloquent.SoftDeletes;
import io.github.laravelspring.eloquent.attributes.Guarded;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

@Guarded({"id", "isPinned"})
public class Post extends Model<Post> implements SoftDeletes, Prunable {

    public static final List<String> PRUNED = new ArrayList<>();

    public enum Status {
        DRAFT,
        PUBLISHED;

        @JsonValue
        String value() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public long id;
    public Long authorId;
    public String title;
    public Status status = Status.DRAFT;
    public int votes;
    public boolean isPinned;
    public Instant createdAt;
    public Instant updatedAt;
    public Instant deletedAt;

    public static ModelQuery<Post> query() {
        return query(Post.class);
    }

    public static void notable(ModelQuery<Post> query) {
        query.where("is_pinned", true).orWhere("votes", ">", 9);
    }

    public static void titled(ModelQuery<Post> query, String title) {
        query.withAttributes(Map.of("title", title));
    }

    public BelongsTo<Author> author() {
        return belongsTo(Author.class);
    }

    public HasMany<Comment> comments() {
        return hasMany(Comment.class);
    }

    public BelongsToMany<Tag> tags() {
        return belongsToMany(Tag.class).withPivot("weight").withTimestamps().orderBy("id");
    }

    public BelongsToMany<Tag> weightedTags() {
        return belongsToMany(Tag.class).using(Tagging.class).wherePivot("weight", ">", 0);
    }

    public MorphMany<Image> images() {
        return morphMany(Image.class, "subject");
    }

    public MorphToMany<Tag> labels() {
        return morphToMany(Tag.class, "taggable");
    }

    @Override
    public ModelQuery<Post> prunable() {
        return query().where("votes", "<", 0).orWhere("title", "stale");
    }

    @Override
    public void pruning() {
        PRUNED.add(title);
    }
}
