package io.github.laravelspring.process;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.process.internal.CapturedProcess;
import io.github.laravelspring.support.internal.Stubs;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.LongPredicate;
import org.springframework.util.Assert;

/** Stands in for the runner until the test ends, and records what it has faked. */
final class ProcessFake implements ProcessRunner {

    private final ProcessRunner real;
    private final Stubs<ProcessStub> stubs = new Stubs<>();
    private final List<Map.Entry<PendingProcess, ProcessResult>> runs = new CopyOnWriteArrayList<>();
    private volatile boolean straysPrevented;

    private ProcessFake(ProcessRunner real) {
        this.real = real;
    }

    static ProcessFake install() {
        if (!(Facade.root(ProcessRunner.class) instanceof ProcessFake)) {
            App.swap(ProcessRunner.class, new ProcessFake(Facade.root(ProcessRunner.class)));
        }
        return current();
    }

    static ProcessFake current() {
        if (Facade.root(ProcessRunner.class) instanceof ProcessFake fake) {
            return fake;
        }
        throw new IllegalStateException("Call Processes.fake() before the code whose processes are to be checked.");
    }

    void add(Map<String, ? extends ProcessStub> added) {
        stubs.addAll(added);
    }

    void preventStrays() {
        straysPrevented = true;
    }

    void assertCount(BiPredicate<PendingProcess, ProcessResult> test, LongPredicate wanted, String expectation) {
        if (!wanted.test(runs.stream()
                .filter(run -> test.test(run.getKey(), run.getValue()))
                .count())) {
            throw new AssertionError("Expected " + expectation + ". These ran: "
                    + runs.stream().map(run -> run.getKey().commandLine()).toList());
        }
    }

    @Override
    public InvokedProcess start(PendingProcess process) {
        Optional<ProcessStub> stub = stubs.find(process.commandLine());
        if (stub.isEmpty()) {
            Assert.state(!straysPrevented, () -> "No fake matches the command: " + process.commandLine());
            return real.start(process);
        }
        ProcessDescription description = stub.get().describe(process);
        runs.add(Map.entry(
                process, new Faked(Processes.command(process.commandLine()).options(), description).await()));
        return new Faked(process.options(), description);
    }

    private static final class Faked extends CapturedProcess {

        private final Iterator<Map.Entry<OutputType, String>> lines;
        private final int exitCode;
        private int iterations;

        Faked(PendingProcess.Options options, ProcessDescription description) {
            super(options);
            this.lines = description.lines.iterator();
            this.exitCode = description.exitCode;
            this.iterations = description.iterations;
        }

        @Override
        public long id() {
            return 1000;
        }

        @Override
        public boolean running() {
            boolean running = iterations > 0;
            iterations = Math.max(0, iterations - 1);
            printLines(running ? 1 : Integer.MAX_VALUE);
            return running;
        }

        @Override
        public void signal(Signal signal) {
            if (signal == Signal.KILL || signal == Signal.TERM) {
                stop();
            }
        }

        @Override
        public void stop() {
            iterations = 0;
        }

        @Override
        public ProcessResult await() {
            stop();
            printLines(Integer.MAX_VALUE);
            return result(exitCode);
        }

        private void printLines(int most) {
            for (int count = 0; count < most && lines.hasNext(); count++) {
                Map.Entry<OutputType, String> line = lines.next();
                print(line.getKey(), line.getValue());
            }
        }
    }
}
