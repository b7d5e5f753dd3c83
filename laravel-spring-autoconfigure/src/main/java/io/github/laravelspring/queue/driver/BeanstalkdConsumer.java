package io.github.laravelspring.queue.driver;

import static io.github.laravelspring.queue.driver.BeanstalkdQueue.expect;

import io.github.laravelspring.foundation.internal.LineServer;
import io.github.laravelspring.foundation.internal.LineSocket;
import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.ReservedJob;
import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes jobs from Beanstalkd. Only the connection that reserved a job can touch or delete it, and one that waits for a
 * job can do nothing else, so each held job has a connection to itself. When that closes, the server frees the job.
 */
final class BeanstalkdConsumer implements QueueConsumer {

    private static final Pattern ATTEMPTS = Pattern.compile("(\\d{1,9})#");

    private final BeanstalkdQueue driver;
    private final LineServer server;
    private final List<String> queues;
    private final Set<Line> open = ConcurrentHashMap.newKeySet();
    private final Deque<Line> idle = new ConcurrentLinkedDeque<>();

    BeanstalkdConsumer(BeanstalkdQueue driver, LineServer server, List<String> queues) {
        this.driver = driver;
        this.server = server;
        this.queues = queues;
    }

    /** One job at a time, so that a failure leaves none reserved that nobody runs. */
    @Override
    public List<ReservedJob> reserve(int limit, Duration wait) {
        Line line = freeLine();
        try {
            List<ReservedJob> jobs = server.call(line.socket, socket -> line.take(wait));
            if (jobs.isEmpty()) {
                idle.push(line);
            }
            return jobs;
        } catch (RuntimeException failure) {
            open.remove(line);
            throw failure;
        }
    }

    @Override
    public void renew(List<ReservedJob> jobs) {
        jobs.forEach(job -> whileHeld(job, (line, id) -> line.socket.ask("touch " + id)));
    }

    @Override
    public void delete(List<ReservedJob> jobs) {
        jobs.forEach(job -> whileHeld(job, Line::delete));
    }

    /** A body cannot be changed, so a new job takes the old one's place. */
    @Override
    public void release(ReservedJob job, String payload, int attempts, Duration delay) {
        whileHeld(job, (line, id) -> {
            if (line.socket.ask("touch " + id).equals("TOUCHED")) {
                driver.put(line.socket, job.queue(), List.of(payload), attempts, delay);
                line.delete(id);
            } else {
                line.free();
            }
        });
    }

    @Override
    public void close() {
        open.forEach(this::discard);
        idle.clear();
    }

    private Line freeLine() {
        for (Line line = idle.poll(); line != null; line = idle.poll()) {
            if (line.socket.isQuiet()) {
                return line;
            }
            discard(line);
        }
        Line line = new Line(server.borrow());
        open.add(line);
        return line;
    }

    /** Does nothing once the job's connection is lost: a restarted server may have given its id to another job. */
    private void whileHeld(ReservedJob job, HeldAction action) {
        Hold hold = (Hold) job.receipt();
        synchronized (hold.line()) {
            if (!hold.equals(hold.line().hold)) {
                return;
            }
            if (!hold.line().socket.isQuiet()) {
                discard(hold.line());
                return;
            }
            server.call(hold.line().socket, socket -> {
                action.on(hold.line(), hold.id());
                return true;
            });
        }
    }

    private void discard(Line line) {
        open.remove(line);
        line.socket.close();
    }

    private record Hold(Line line, String id, int attempts) {}

    private interface HeldAction {
        void on(Line line, String id) throws IOException;
    }

    /** A connection, with the tubes that it watches and the job that it holds. */
    private final class Line {

        private final LineSocket socket;
        private List<String> watched = List.of("default");
        private volatile @Nullable Hold hold;

        Line(LineSocket socket) {
            this.socket = socket;
        }

        /** Asks each queue in turn, and only then waits on them all, for the protocol's shortest wait. */
        List<ReservedJob> take(Duration wait) throws IOException {
            for (String queue : queues) {
                List<ReservedJob> jobs = take(List.of(queue), 0);
                if (!jobs.isEmpty()) {
                    return jobs;
                }
            }
            return wait.isZero() ? List.of() : take(queues, 1);
        }

        void delete(String id) throws IOException {
            String answer = socket.ask("delete " + id);
            if (!answer.equals("NOT_FOUND")) {
                expect("DELETED", answer);
            }
            free();
        }

        void free() {
            hold = null;
            idle.push(this);
        }

        private List<ReservedJob> take(List<String> names, int seconds) throws IOException {
            List<String> tubes = names.stream().map(driver::tube).toList();
            watch(tubes);
            String answer = socket.ask("reserve-with-timeout " + seconds);
            if (answer.equals("TIMED_OUT")) {
                return List.of();
            }
            String[] reserved = expect("RESERVED", answer);
            String body = socket.readBlock(Integer.parseInt(reserved[2]));
            Map<String, String> stats = BeanstalkdQueue.stats(socket, "stats-job " + reserved[1]);
            Matcher earlier = ATTEMPTS.matcher(body);
            boolean counted = earlier.lookingAt();
            int attempts = Integer.parseInt(stats.getOrDefault("reserves", "1"))
                    + (counted ? Integer.parseInt(earlier.group(1)) : 0);
            Hold taken = new Hold(this, reserved[1], attempts);
            hold = taken;
            String queue = names.get(Math.max(0, tubes.indexOf(stats.get("tube"))));
            return List.of(new ReservedJob(queue, counted ? body.substring(earlier.end()) : body, attempts, taken));
        }

        private void watch(List<String> tubes) throws IOException {
            for (String tube : tubes) {
                if (!watched.contains(tube)) {
                    expect("WATCHING", socket.ask("watch " + tube));
                }
            }
            for (String tube : watched) {
                if (!tubes.contains(tube)) {
                    expect("WATCHING", socket.ask("ignore " + tube));
                }
            }
            watched = tubes;
        }
    }
}
