package io.semidev.bench.internal.run;

import io.semidev.core.internal.Temporary;
import io.semidev.reports.results.Row;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A JVM that takes orders a line at a time, and that may hang or crash at any moment. */
public final class WorkerJvm implements AutoCloseable {
    /** For the work around a solve: start-up, generating the instance, building a model, certifying. */
    public static final double UNTIMED_SECONDS = 600;

    /** A solver that watches its clock gets this long past the limit to stop by itself. */
    private static final double GRACE_SECONDS = 2;

    private static final double GRACE_SHARE = 0.1;

    /** What the JVM exits with under ExitOnOutOfMemoryError, and what the kernel's own killer leaves. */
    private static final Set<Integer> OUT_OF_MEMORY_CODES = Set.of(3, 137);

    private static final Pattern COMPLAINT = Pattern.compile("(?i)exception|error|bad_alloc");
    private static final int LONGEST_NOTE = 200;

    /** OR-Tools unpacks its native libraries in every JVM, and one that is killed cannot remove them. */
    private final Temporary scratch = Scratch.create();

    private final Process process;

    /** The worker's output, ended by an empty value. */
    private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

    private long deadline;
    private boolean late;
    private String complaint = "";

    public WorkerJvm(String classPath, Class<?> main, List<String> options) {
        try {
            process = Scratch.unchecked(() -> scratch.start(
                    new ProcessBuilder(command(scratch.path(), classPath, main, options)).redirectErrorStream(true)));
        } catch (UncheckedIOException e) {
            scratch.close();
            throw e;
        }
        startReading();
    }

    /** The vector module as in the launcher, the given options, and those of this JVM, which win. */
    private static List<String> command(Path scratch, String classPath, Class<?> main, List<String> options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "--enable-native-access=ALL-UNNAMED",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:ErrorFile=" + Path.of(System.getProperty("java.io.tmpdir"), "semidev-crash-%p.log"),
                "-Djmh.ignoreLock=true"));
        command.addAll(options);
        command.addAll(ThisMachine.jvmOptions());
        command.addAll(List.of("-Djava.io.tmpdir=" + scratch, "-cp", classPath, main.getName()));
        return command;
    }

    /** Gives an order, and that long for the reply. */
    public void send(String order, double seconds) {
        allow(seconds);
        try {
            process.getOutputStream().write((order + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            // It has died, which the next reply will tell, with the reason.
        }
    }

    void allow(double seconds) {
        deadline = System.nanoTime() + Math.round(1e9 * ((1 + GRACE_SHARE) * seconds + GRACE_SECONDS));
    }

    /**
     * The next line with this start; others are whatever a solver or the JVM printed. Empty if the JVM has ended or is out
     * of time, and then {@link #fate} says which.
     */
    public Optional<String> reply(String start) {
        while (true) {
            Optional<String> line = Scratch.unchecked(() -> {
                Optional<String> next = lines.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                late = next == null;
                return next == null ? Optional.<String>empty() : next;
            });
            if (line.isEmpty() || line.get().startsWith(start)) {
                return line;
            }
            String text = line.get();
            if (complaint.isEmpty() && COMPLAINT.matcher(text).find()) {
                complaint = ": " + text.substring(0, Math.min(text.length(), LONGEST_NOTE));
            }
        }
    }

    /** Whether a JVM that stopped replying exited with an error, rather than in good order or not at all. */
    boolean crashed() {
        return !late && Scratch.unchecked(process::waitFor) != 0;
    }

    /** The row of a job to which no reply came. */
    public Row fate(Job job) {
        if (late) {
            return job.without(Row.TIME_LIMIT, "it ignored the time limit and was killed");
        }
        int code = Scratch.unchecked(process::waitFor);
        if (OUT_OF_MEMORY_CODES.contains(code) || complaint.contains("bad_alloc")) {
            return job.without(Row.OUT_OF_MEMORY, "it ran out of memory; JAVA_OPTS=-Xmx... sets the heap");
        }
        return job.without(Row.FAILED, "its JVM exited with code " + code + complaint);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    @Override
    public void close() {
        scratch.close();
    }

    private void startReading() {
        Thread reader = new Thread(() -> {
            try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
                output.lines().forEach(line -> lines.add(Optional.of(line)));
            } catch (IOException | UncheckedIOException e) {
                // The stream closes under the reader when the worker is killed, which the supervisor knows already.
            } finally {
                lines.add(Optional.empty());
            }
        });
        reader.setDaemon(true);
        reader.start();
    }
}
