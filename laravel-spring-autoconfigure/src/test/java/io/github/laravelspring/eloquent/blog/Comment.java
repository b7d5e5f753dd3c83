package io.github.laravelspring.eloquent.blog;

import io.github.laravelspring.eloquent.BelongsTo;
import io.github.laravelspring.eloquent.MassPrunable;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.attributes.Touches;
import io.github.laravelspring.eloquent.attributes.Unguarded;
import io.github.laravelspring.eloquent.attributes.WithoutTimestamps;

@Unguarded
@Touches("post")
@WithoutTimestamps
public class Comment extends Model<Comment> implements MassPrunable {

    public Long id;
    public Long postId;
    public String body;

    public static ModelQuery<Comment> query() {
        return query(Comment.class);
    }

    public BelongsTo<Post> post() {
        return belongsTo(Post.class);
    }

    @Override
    public ModelQuery<Comment> prunable() {
        return query().where("body", "spam");
    }
}
