package io.github.laravelspring.eloquent.blog;

import io.github.laravelspring.eloquent.BelongsTo;
import io.github.laravelspring.eloquent.HasMany;
import io.github.laravelspring.eloquent.HasManyThrough;
import io.github.laravelspring.eloquent.HasOne;
import io.github.laravelspring.eloquent.HasOneThrough;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.MorphOne;
import io.github.laravelspring.eloquent.MorphToMany;
import io.github.laravelspring.eloquent.attributes.Appends;
import io.github.laravelspring.eloquent.attributes.Fillable;
import io.github.laravelspring.eloquent.attributes.Hashed;
import io.github.laravelspring.eloquent.attributes.Hidden;
import java.time.Instant;
import java.util.Map;

@Fillable({"name", "password", "mentor_id", "settings->theme->colour"})
@Hidden("password")
@Appends("initial")
public class Author extends Model<Author> {

    public Long id;
    public Long mentorId;
    public String name;
    public Map<String, Object> settings;
    public Instant createdAt;
    public Instant updatedAt;

    @Hashed
    public String password;

    public static ModelQuery<Author> query() {
        return query(Author.class);
    }

    public static Author named(String name) {
        return query().create(Map.of("name", name));
    }

    public String getInitial() {
        return name == null ? null : name.substring(0, 1);
    }

    public Post writes(String title) {
        return posts().create(Map.of("title", title));
    }

    public HasMany<Post> posts() {
        return hasMany(Post.class);
    }

    public HasMany<Post> publishedPosts() {
        return posts().where("status", Post.Status.PUBLISHED).orderByDesc("id").chaperone("author");
    }

    public HasOne<Post> topPost() {
        return hasOne(Post.class).ofMany("votes", "max");
    }

    public BelongsTo<Author> mentor() {
        return belongsTo(Author.class).withDefault(Map.of("name", "Nobody"));
    }

    public HasMany<Author> pupils() {
        return hasMany(Author.class, "mentor_id");
    }

    public HasManyThrough<Comment> receivedComments() {
        return hasManyThrough(Comment.class, Post.class).orderBy("id");
    }

    public HasOneThrough<Post> pupilPost() {
        return hasOneThrough(Post.class, Author.class, "mentor_id", "author_id");
    }

    public MorphOne<Image> portrait() {
        return morphOne(Image.class, "subject");
    }

    public MorphToMany<Tag> labels() {
        return morphToMany(Tag.class, "taggable");
    }
}
