package io.semidev.bench.internal.run;

import io.semidev.core.internal.Temporary;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A process with a scratch folder, which takes orders a line at a time and may hang or crash at any moment. */
public final class Child implements AutoCloseable {
    /** A solver that watches its clock gets this long past its limit to stop by itself. */
    private static final double GRACE_SECONDS = 2;

    private static final double GRACE_SHARE = 0.1;
    private static final Path SETSID = Path.of("/usr/bin/setsid");
    private static final int LOG_LINES = 200;
    private static final int LONGEST_LINE = 200;

    /** A killed process cannot remove its own files, such as the native libraries that OR-Tools unpacks. */
    private final Temporary scratch;

    private final Process process;
    private final Deque<String> log = new ArrayDeque<>();

    /** Ended by an empty value. */
    private final BlockingQueue<Optional<String>> replies = new LinkedBlockingQueue<>();

    private long deadline;
    private boolean late;

    /** Starts the process that {@code launch} describes for a scratch folder. Its lines that are no reply are its log. */
    public Child(Function<Path, ProcessBuilder> launch, Predicate<String> isReply) {
        this(launch, isReply, false);
    }

    /** Where the system has setsid, the command leads a process group, so that even its orphans can be killed. */
    static Child inOwnGroup(Function<Path, List<String>> command, Predicate<String> isReply) {
        boolean grouped = Files.isExecutable(SETSID);
        return new Child(
                folder -> {
                    ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                    Stream.of(SETSID.toString()).filter(setsid -> grouped),
                                    command.apply(folder).stream())
                            .toList());
                    // Python would hold its replies back in a buffer.
                    builder.environment().put("PYTHONUNBUFFERED", "1");
                    return builder;
                },
                isReply,
                grouped);
    }

    private Child(Function<Path, ProcessBuilder> launch, Predicate<String> isReply, boolean grouped) {
        scratch = scratchFolder();
        try {
            ProcessBuilder builder = launch.apply(scratch.path()).redirectErrorStream(true);
            process = Temporary.uninterrupted(() -> {
                Process started = builder.start();
                scratch.beforeDeletion(() -> kill(started, grouped));
                return started;
            });
        } catch (IOException e) {
            scratch.close();
            throw new UncheckedIOException(e.getMessage(), e);
        }
        Thread reader = new Thread(() -> read(isReply));
        reader.setDaemon(true);
        reader.start();
        // A process that it left behind may hold its output open.
        CompletableFuture<?> unused = process.onExit()
                .thenRunAsync(
                        () -> replies.add(Optional.empty()), CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS));
    }

    public static Temporary scratchFolder() {
        try {
            return Temporary.of(() -> Files.createTempDirectory("semidev-fork"));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder: " + e.getMessage(), e);
        }
    }

    private void read(Predicate<String> isReply) {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            output.lines().forEach(line -> {
                if (isReply.test(line)) {
                    replies.add(Optional.of(line));
                } else if (!line.isBlank()) {
                    log(line);
                }
            });
        } catch (IOException | UncheckedIOException e) {
            // The stream closes under the reader when the process is killed.
        }
        process.onExit().join();
        replies.add(Optional.empty());
    }

    private synchronized void log(String line) {
        log.add(line.substring(0, Math.min(line.length(), LONGEST_LINE)).strip());
        if (log.size() > LOG_LINES) {
            log.remove();
        }
    }

    /** Its last lines, oldest first. */
    public synchronized List<String> log() {
        return List.copyOf(log);
    }

    /** Gives an order, and that long for the reply. */
    public void send(String order, double seconds) {
        allow(seconds);
        try {
            process.getOutputStream().write((order + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            // It has died, which the next reply will tell.
        }
    }

    public void endInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // It has died, and needs no telling.
        }
    }

    public void allow(double seconds) {
        deadline = System.nanoTime() + Math.round(1e9 * ((1 + GRACE_SHARE) * seconds + GRACE_SECONDS));
    }

    /** Empty if the process has ended or {@link #isLate}. */
    public Optional<String> reply() {
        return replyWithin(deadline - System.nanoTime());
    }

    public Optional<String> replyWithin(long nanos) {
        try {
            Optional<String> reply = replies.poll(nanos, TimeUnit.NANOSECONDS);
            late = reply == null;
            return reply == null ? Optional.empty() : reply;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the benchmark was interrupted");
        }
    }

    public boolean isLate() {
        return late;
    }

    public Process process() {
        return process;
    }

    public Path folder() {
        return scratch.path();
    }

    private static void kill(Process process, boolean grouped) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        try {
            if (grouped) {
                new ProcessBuilder("sh", "-c", "kill -s KILL -- -" + process.pid())
                        .start()
                        .onExit()
                        .join();
            }
        } catch (IOException e) {
            // Without a shell, only those that still had their parents are killed.
        }
    }

    @Override
    public void close() {
        scratch.close();
    }
}
