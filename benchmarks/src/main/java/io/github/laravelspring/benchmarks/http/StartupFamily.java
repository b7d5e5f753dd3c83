package io.github.laravelspring.benchmarks.http;

import io.github.laravelspring.benchmarks.Comparison;
import io.github.laravelspring.benchmarks.Family;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.util.Assert;

/** Starts a minute of one packaged application, with the starter and without it. */
public final class StartupFamily implements Family {

    @Override
    public String name() {
        return "startup";
    }

    @Override
    public int warmUpRounds() {
        return 1;
    }

    @Override
    public List<Comparison> prepare() {
        return List.of(new Comparison("startup-starter", () -> startsAMinute("laravel"), () -> startsAMinute("plain")));
    }

    private static double startsAMinute(String app) {
        long started = System.nanoTime();
        int exitCode = PackagedApp.launch(app, "--server.port=0", "--exit=true")
                .onExit()
                .join()
                .exitValue();
        Assert.state(exitCode == 0, "The application failed");
        return (double) TimeUnit.MINUTES.toNanos(1) / (System.nanoTime() - started);
    }
}
