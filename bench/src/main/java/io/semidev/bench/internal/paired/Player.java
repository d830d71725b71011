package io.semidev.bench.internal.paired;

import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.TurnWorker;
import io.semidev.bench.internal.run.WorkerJvm;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One JVM of a pair, and how its present job stands. An order and its reply are two calls, so that both can work at once. */
final class Player implements AutoCloseable {
    private final WorkerJvm jvm;
    private @Nullable Job job;
    private @Nullable Row row;
    private boolean lost;

    /** Of one solve in the last turn. */
    double seconds;

    /** What the JIT has spent since the JVM started. */
    long compileMillis;

    Player(Build build, List<String> options) {
        jvm = build.start(options);
    }

    void open(Job next) {
        job = next;
        // The harness may solve once more, to judge the answer.
        jvm.send(
                TurnWorker.OPEN + ResultsFile.toLine(next),
                2 * next.settings().timeLimitSeconds() + WorkerJvm.UNTIMED_SECONDS);
    }

    void awaitRow() {
        reply().ifPresent(text -> row = ResultsFile.fromLine(text, Row.class));
        seconds = Objects.requireNonNullElse(row().seconds(), Double.NaN);
    }

    void pin(int core) {
        jvm.send(TurnWorker.PIN + core, 0);
    }

    void play(int solves) {
        double limit = Objects.requireNonNull(job).settings().timeLimitSeconds();
        jvm.send(TurnWorker.TURN + solves, solves * limit + WorkerJvm.UNTIMED_SECONDS);
    }

    void awaitTurn() {
        reply().ifPresent(text -> {
            int space = text.indexOf(' ');
            seconds = Double.parseDouble(text.substring(0, space));
            compileMillis = Long.parseLong(text.substring(space + 1));
        });
    }

    private Optional<String> reply() {
        Optional<String> reply = lost ? Optional.empty() : jvm.reply(TurnWorker.REPLY);
        if (reply.isEmpty() && !lost) {
            lost = true;
            row = jvm.fate(Objects.requireNonNull(job));
        }
        return reply.map(text -> text.substring(TurnWorker.REPLY.length()));
    }

    /** The verdict on its first solve, or on its end. */
    Row row() {
        return Objects.requireNonNull(row);
    }

    /** That verdict, with the time of the last turn. */
    Row lastTurn() {
        return row().timed(seconds, List.of(seconds));
    }

    /** Whether it has crashed or hangs. */
    boolean isLost() {
        return lost;
    }

    @Override
    public void close() {
        jvm.close();
    }
}
