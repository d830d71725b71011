package io.semidev.bench.internal.harness;

import io.semidev.bench.internal.run.Child;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.ThisMachine;
import io.semidev.bench.internal.run.Turn;
import io.semidev.bench.internal.run.TurnWorker;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The harness's end of a {@link TurnWorker}. An order and its reply are two calls, so that two workers can be busy at once. */
public final class Worker implements AutoCloseable {
    /** What the JVM exits with under ExitOnOutOfMemoryError, and what the kernel's own killer leaves. */
    private static final Set<Integer> OUT_OF_MEMORY_CODES = Set.of(3, 137);

    private static final Pattern COMPLAINT = Pattern.compile("(?i)exception|error|bad_alloc");

    /** Beside the warm-up's and the samples', those of the trace and the probe. */
    private static final int SAMPLED_SOLVES = 6;

    private final Child jvm;
    private @Nullable Job job;
    private @Nullable Row row;
    private Turn last = new Turn(Double.NaN, 0);
    private boolean ended;
    private boolean lost;

    /** It has the vector module as under the launcher, the given options, and those of this JVM, which win. */
    public Worker(String classPath, List<String> options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "--enable-native-access=ALL-UNNAMED",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:ErrorFile=" + Path.of(System.getProperty("java.io.tmpdir"), "semidev-crash-%p.log"),
                "-Djmh.ignoreLock=true"));
        command.addAll(options);
        command.addAll(ThisMachine.jvmOptions());
        jvm = new Child(
                scratch -> {
                    command.addAll(
                            List.of("-Djava.io.tmpdir=" + scratch, "-cp", classPath, TurnWorker.class.getName()));
                    return new ProcessBuilder(command);
                },
                line -> Stream.of(TurnWorker.REPLY, TurnWorker.ALLOW, TurnWorker.END)
                        .anyMatch(line::startsWith));
    }

    public void open(Job next) {
        job = next;
        ended = false;
        // The worker may solve once more, to judge the answer.
        send(TurnWorker.OPEN + ResultsFile.toLine(next.atItsTolerances()), 2);
    }

    public void awaitRow() {
        reply().ifPresent(text -> row = ResultsFile.fromLine(text, Row.class));
        last = new Turn(Objects.requireNonNullElse(row().seconds(), Double.NaN), last.compileMillis());
    }

    public void pin(int core) {
        send(TurnWorker.PIN + core, 0);
    }

    void prime() {
        send(TurnWorker.PRIME, 0);
    }

    public void startTurn(int solves) {
        send(TurnWorker.TURN + solves, solves);
    }

    public Turn awaitTurn() {
        last = reply().map(text -> text.split(" ", 2))
                .map(figures -> new Turn(Double.parseDouble(figures[0]), Long.parseLong(figures[1])))
                .orElse(new Turn(Double.NaN, 0));
        return last;
    }

    public Turn turn(int solves) {
        startTurn(solves);
        return awaitTurn();
    }

    void sample(double seconds) {
        send(TurnWorker.SAMPLE + seconds, SAMPLED_SOLVES);
        awaitRow();
    }

    private void send(String order, int solves) {
        jvm.send(
                order, solves * Objects.requireNonNull(job).settings().timeLimitSeconds() + TurnWorker.UNTIMED_SECONDS);
    }

    private Optional<String> reply() {
        while (!lost && !ended) {
            String line = jvm.reply().orElse("");
            if (line.startsWith(TurnWorker.REPLY)) {
                return Optional.of(line.substring(TurnWorker.REPLY.length()));
            } else if (line.startsWith(TurnWorker.ALLOW)) {
                jvm.allow(Double.parseDouble(line.substring(TurnWorker.ALLOW.length())));
            } else if (line.startsWith(TurnWorker.END)) {
                ended = true;
                row = ResultsFile.fromLine(line.substring(TurnWorker.END.length()), Row.class);
            } else {
                lost = true;
                row = fate(Objects.requireNonNull(job));
            }
        }
        return Optional.empty();
    }

    /** The row of a job to which no reply came. */
    private Row fate(Job open) {
        if (jvm.isLate()) {
            return open.without(Row.TIME_LIMIT, "it ignored the time limit and was killed");
        }
        int code = jvm.process().exitValue();
        String complaint = jvm.log().stream()
                .filter(COMPLAINT.asPredicate())
                .findFirst()
                .map(": "::concat)
                .orElse("");
        return OUT_OF_MEMORY_CODES.contains(code) || complaint.contains("bad_alloc")
                ? open.without(Row.OUT_OF_MEMORY, "it ran out of memory; JAVA_OPTS=-Xmx... sets the heap")
                : open.without(Row.FAILED, "its JVM exited with code " + code + complaint);
    }

    /** The verdict on its job's first solve, or on its end. */
    public Row row() {
        return Objects.requireNonNull(row);
    }

    /** Its last turn, or its first solve. The time is NaN if it did not end. */
    public Turn last() {
        return last;
    }

    /** Whether it has crashed or hangs. */
    public boolean isLost() {
        return lost;
    }

    @Override
    public void close() {
        jvm.close();
    }
}
