package io.semidev.core.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** A file or folder that is deleted when it is closed, or when the JVM is told to end before that, as by Ctrl-C. */
public final class Temporary implements AutoCloseable {
    /** A change to the file system. */
    public interface Change<T> {
        T make() throws IOException;
    }

    /** It is also the lock that keeps the end of the JVM out of a change. */
    private static final Deque<Temporary> OPEN = new ArrayDeque<>();

    private static volatile boolean ending;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Temporary::closeAll, "semidev-tidy"));
        } catch (IllegalStateException e) {
            // The caller is itself a shutdown hook, which the JVM lets run to its end.
        }
    }

    private final Path path;
    private volatile Runnable beforeDeletion = () -> {};

    private Temporary(Path path) {
        this.path = path;
    }

    /** What {@code creation} makes, with all that is put into it. */
    public static Temporary of(Change<Path> creation) throws IOException {
        return uninterrupted(() -> {
            OPEN.push(new Temporary(creation.make()));
            return OPEN.element();
        });
    }

    /** Makes the whole of a short change, or none of it if the JVM is ending. Other threads run on until it halts. */
    public static <T> T uninterrupted(Change<T> change) throws IOException {
        synchronized (OPEN) {
            if (ending) {
                throw new IOException("the program is ending");
            }
            return change.make();
        }
    }

    /** Whether the JVM has been told to end. Whatever fails from then on may just have lost its files. */
    public static boolean jvmIsEnding() {
        return ending;
    }

    /** What the end of the JVM does. */
    public static void closeAll() {
        synchronized (OPEN) {
            ending = true;
            List.copyOf(OPEN).forEach(Temporary::close);
        }
    }

    public Path path() {
        return path;
    }

    /** The action stops whoever still writes here. */
    public void beforeDeletion(Runnable action) {
        beforeDeletion = action;
    }

    /** Leaves what cannot be deleted, which is no reason to lose a result. */
    @Override
    public void close() {
        beforeDeletion.run();
        try (Stream<Path> contents = Files.walk(path)) {
            contents.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // It has been moved into place, or is not ours to delete.
        }
        synchronized (OPEN) {
            OPEN.remove(this);
        }
    }
}
