package io.semidev.bench.internal.run;

import io.semidev.core.internal.Temporary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.concurrent.CancellationException;

/** A temporary folder for the work of another process, which may be killed before it can tidy up. */
public final class Scratch {
    /** What is done there. */
    public interface Use<T> {
        T in(Temporary folder) throws IOException, InterruptedException;
    }

    /** A step that starts a process or waits for one. */
    interface Step<T> {
        T run() throws IOException, InterruptedException;
    }

    private Scratch() {}

    public static <T> T with(Use<T> use) {
        try (Temporary folder = create()) {
            return unchecked(() -> use.in(folder));
        }
    }

    static Temporary create() {
        return unchecked(() -> Temporary.of(() -> Files.createTempDirectory("semidev-fork")));
    }

    static <T> T unchecked(Step<T> step) {
        try {
            return step.run();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run a JVM for the benchmark: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the benchmark was interrupted");
        }
    }
}
