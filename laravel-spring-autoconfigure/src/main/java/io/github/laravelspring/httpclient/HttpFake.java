package io.github.laravelspring.httpclient;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.foundation.internal.AtomicFiles;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Stubs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Stands in for the transport until the test ends, and records all that passes it. */
final class HttpFake implements ClientTransport {

    private final ClientTransport real;
    private final Stubs<ResponseStub> stubs = new Stubs<>();
    private final List<ClientRequest> sent = new CopyOnWriteArrayList<>();
    private final List<ResponseReceived> answered = new CopyOnWriteArrayList<>();
    private volatile boolean straysPrevented;

    private HttpFake(ClientTransport real) {
        this.real = real;
    }

    static HttpFake install() {
        if (!(Facade.root(ClientTransport.class) instanceof HttpFake)) {
            App.swap(ClientTransport.class, new HttpFake(Facade.root(ClientTransport.class)));
        }
        return current();
    }

    static HttpFake current() {
        if (Facade.root(ClientTransport.class) instanceof HttpFake fake) {
            return fake;
        }
        throw new IllegalStateException("Call Http.fake() before the code whose requests are to be checked.");
    }

    void add(Map<String, ? extends ResponseStub> added) {
        stubs.addAll(added);
    }

    void preventStrays() {
        straysPrevented = true;
    }

    List<ResponseReceived> recorded() {
        return List.copyOf(answered);
    }

    void assertCount(Predicate<ClientRequest> test, LongPredicate wanted, String expectation) {
        if (!wanted.test(sent.stream().filter(test).count())) {
            throw new AssertionError("Expected " + expectation + ". These were sent: "
                    + sent.stream()
                            .map(request -> request.method() + " " + request.url())
                            .toList());
        }
    }

    @Override
    public ClientResponse send(ClientRequest request, Limits limits) {
        Optional<ResponseStub> stub = stubs.find(request.url(), Str.after(request.url(), "://"));
        Assert.state(stub.isPresent() || !straysPrevented, () -> "No fake matches " + request.url());
        sent.add(request);
        ClientResponse response =
                stub.isPresent() ? sunk(stub.get().answer(request), limits.sink()) : real.send(request, limits);
        answered.add(new ResponseReceived(request, response));
        return response;
    }

    private static ClientResponse sunk(ClientResponse response, @Nullable Path sink) {
        try {
            if (sink != null && response.successful()) {
                AtomicFiles.write(sink, response.bytes());
            }
            return response;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
