package com.example.helpdesk.models;

import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.rules.NoCardNumber;
import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.eloquent.BelongsToMany;
import io.github.laravelspring.eloquent.HasMany;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.ModelType;
import io.github.laravelspring.eloquent.SoftDeletes;
import io.github.laravelspring.eloquent.attributes.Fillable;
import io.github.laravelspring.eloquent.attributes.Hidden;
import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;

@Fillable({"subject", "email", "body"})
@Hidden("token")
public class Ticket extends Model<Ticket> implements SoftDeletes {

    private static final String WAITING_COUNT = "tickets.waiting";

    public Long id;

    /** The secret in the address of the requester's page. */
    public String token;

    public String subject;
    public String email;
    public String body;
    public Status status = Status.OPEN;
    public Instant createdAt;
    public Instant updatedAt;
    public Instant deletedAt;

    public static ModelQuery<Ticket> query() {
        return query(Ticket.class);
    }

    public static Map<String, Object> rules() {
        return map(
                "subject",
                "required|string|max:120",
                "email",
                "required|email|max:255",
                "body",
                List.of("required", "string", "max:5000", new NoCardNumber()));
    }

    public static String newToken() {
        return Str.random(32);
    }

    public static void waiting(ModelQuery<Ticket> query) {
        query.whereIn("status", List.of(Status.OPEN, Status.ESCALATED));
    }

    public static long waitingCount() {
        return Cache.remember(
                WAITING_COUNT,
                Duration.ofMinutes(10),
                () -> query().scope(Ticket::waiting).count());
    }

    public static void forgetWaitingCount() {
        Cache.forget(WAITING_COUNT);
    }

    public static ModelQuery<Ticket> search(String words, Status status) {
        return query().when(
                        !words.isEmpty(),
                        query -> query.where(any ->
                                any.whereLike("subject", "%" + words + "%").orWhereLike("email", "%" + words + "%")))
                .when(status != null, query -> query.where("status", status))
                .with("tags")
                .withCount("replies")
                .latest("id");
    }

    public HasMany<Reply> replies() {
        return hasMany(Reply.class).orderBy("id");
    }

    public HasMany<TicketFile> files() {
        return hasMany(TicketFile.class).orderBy("id");
    }

    public BelongsToMany<Tag> tags() {
        return belongsToMany(Tag.class);
    }

    /** Adds a reply from an agent, or with null from the requester, whose turn it then no longer is. */
    public Reply reply(String text, Agent author) {
        Reply reply = DB.transaction(() -> {
            status = author == null ? Status.OPEN : Status.ANSWERED;
            save();
            return replies().create(map("body", text, "agent_id", author == null ? null : author.id));
        });
        forgetWaitingCount();
        return reply;
    }

    @Override
    protected void booted(ModelType<Ticket> type) {
        type.creating(ticket -> ticket.token = Objects.requireNonNullElseGet(ticket.token, Ticket::newToken));
    }
}
