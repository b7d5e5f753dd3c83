package io.github.laravelspring.console;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.internal.Lambdas;
import java.io.Serializable;

/** A command whose work is a lambda; see {@link Artisan#command(String, Body)}. */
public final class ClosureCommand extends Command {

    /** The work. It ends with {@link Command#fail} or another exception if it does not succeed. */
    @FunctionalInterface
    public interface Body {
        void run(Command command) throws Exception;
    }

    /** Work that also takes a service, whose type is written out in the lambda. */
    @FunctionalInterface
    public interface WithService<A> extends Serializable {
        void run(Command command, A service) throws Exception;
    }

    /** Work that also takes two services. */
    @FunctionalInterface
    public interface WithServices<A, B> extends Serializable {
        void run(Command command, A first, B second) throws Exception;
    }

    private final String signature;
    private final Body body;
    private volatile String description = "";

    ClosureCommand(String signature, Body body) {
        this.signature = signature;
        this.body = body;
    }

    static <A> Body injecting(WithService<A> body) {
        return command -> body.run(command, service(body, 1));
    }

    static <A, B> Body injecting(WithServices<A, B> body) {
        return command -> body.run(command, service(body, 1), service(body, 2));
    }

    /** Sets the description that {@code list} and {@code help} show. */
    public void purpose(String text) {
        description = text;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public String description() {
        return description;
    }

    void handle() throws Exception {
        body.run(this);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T service(Serializable lambda, int position) {
        return (T) App.make(Lambdas.parameterTypes(lambda).get(position));
    }
}
