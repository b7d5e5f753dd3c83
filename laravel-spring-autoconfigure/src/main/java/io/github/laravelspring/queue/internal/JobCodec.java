package io.github.laravelspring.queue.internal;

import io.github.laravelspring.encryption.DecryptException;
import io.github.laravelspring.encryption.Encrypter;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.events.NamedEvent;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.codec.StoredType;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.codec.ValueCodecException;
import io.github.laravelspring.queue.DelegatingJob;
import io.github.laravelspring.queue.InvalidPayloadException;
import io.github.laravelspring.queue.ShouldBeEncrypted;
import io.github.laravelspring.queue.ShouldQueue;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns jobs and callbacks into what payloads hold, and back. */
public final class JobCodec {

    /** The library's own records that jobs are stored with. */
    public static final List<StoredType> STORED_TYPES = List.of(
            new StoredType("signed-lambda", SignedLambdas.Signed.class),
            new StoredType("lambda", SignedLambdas.Description.class),
            new StoredType("lambda-member", SignedLambdas.Member.class),
            new StoredType("listener", ListenerJob.class),
            new StoredType("closure-listener", ClosureListenerJob.class),
            new StoredType("named-event", NamedEvent.class),
            new StoredType("batch-options", BatchOptions.class));

    private final Application application;
    private final ValueCodec codec;
    private final SignedLambdas lambdas;

    public JobCodec(Application application, ValueCodec codec) {
        this.application = application;
        this.codec = codec;
        this.lambdas = new SignedLambdas(codec, () -> application.make(KeyRing.class));
    }

    JobPayload payloadOf(ShouldQueue job, @Nullable String batchId) {
        boolean encrypted =
                job instanceof ShouldBeEncrypted || DelegatingJob.subjectOf(job) instanceof ShouldBeEncrypted;
        String command = encode(job, job.displayName());
        return describe(
                job,
                encrypted ? application.make(Encrypter.class).encryptString(command) : command,
                encrypted,
                batchId);
    }

    /** A payload for a job that runs without being stored. */
    JobPayload describe(ShouldQueue job) {
        return describe(job, "", false, null);
    }

    ShouldQueue jobOf(JobPayload payload) {
        try {
            String command = payload.encrypted()
                    ? application.make(Encrypter.class).decryptString(payload.command())
                    : payload.command();
            return decode(command, ShouldQueue.class);
        } catch (DecryptException undecryptable) {
            throw new InvalidPayloadException(
                    payload.displayName() + " cannot be decrypted with the application's keys.", undecryptable);
        }
    }

    /** Asks the job anew for its deadline, for a payload that was made long before it is pushed. */
    public JobPayload refreshed(JobPayload payload) {
        if (payload.rules().retryUntil() == null) {
            return payload;
        }
        try {
            return payload.withRules(JobPayload.Rules.of(jobOf(payload)));
        } catch (InvalidPayloadException | MissingModel unreadable) {
            // The worker that gets the job reports this.
            return payload;
        }
    }

    String encode(Object value, String name) {
        try {
            return codec.encode(
                    value.getClass().isHidden() && value instanceof Serializable lambda ? lambdas.sign(lambda) : value);
        } catch (ValueCodecException unstorable) {
            throw new InvalidPayloadException(name + " cannot be queued. " + unstorable.getMessage(), unstorable);
        }
    }

    <T> T decode(String text, Class<T> type) {
        try {
            Object value = codec.decode(text);
            Object restored = value instanceof SignedLambdas.Signed signed ? lambdas.restore(signed) : value;
            if (restored == null || !type.isInstance(restored)) {
                throw new InvalidPayloadException("What was stored is no " + type.getSimpleName() + ".");
            }
            return type.cast(restored);
        } catch (ValueCodecException unreadable) {
            throw new InvalidPayloadException(
                    "The stored " + type.getSimpleName() + " cannot be read. " + unreadable.getMessage(), unreadable);
        }
    }

    private JobPayload describe(ShouldQueue job, String command, boolean encrypted, @Nullable String batchId) {
        return new JobPayload(
                JobPayload.VERSION,
                UUID.randomUUID().toString(),
                job.displayName(),
                command,
                encrypted,
                JobPayload.Rules.of(job),
                0,
                JobScope.capture(application),
                null,
                batchId,
                List.of(),
                List.of());
    }
}
