package io.semidev.core.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file or folder that is deleted when it is closed, or when the JVM is told to end before that, as by Ctrl-C. */
public final class Temporary implements AutoCloseable {
    /** A change to the file system. */
    public interface Change<T> {
        T make() throws IOException;
    }

    /** Oldest first. It is also the lock that keeps the end of the JVM out of a change. */
    private static final List<Temporary> OPEN = new ArrayList<>();

    private static volatile boolean ending;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Temporary::closeAll, "semidev-tidy"));
        } catch (IllegalStateException e) {
            // The caller is itself a shutdown hook, which the JVM lets run to its end.
        }
    }

    private final Path path;
    private final boolean withContents;
    private volatile @Nullable Process user;

    private Temporary(Path path, boolean withContents) {
        this.path = path;
        this.withContents = withContents;
    }

    /** What {@code creation} makes, with all that is put into it. */
    public static Temporary of(Change<Path> creation) throws IOException {
        return uninterrupted(() -> open(creation.make(), true));
    }

    /** A new folder that stays if something is in it. */
    public static Temporary unlessFilled(Path folder) throws IOException {
        return uninterrupted(() -> open(Files.createDirectory(folder), false));
    }

    private static Temporary open(Path path, boolean withContents) {
        Temporary temporary = new Temporary(path, withContents);
        OPEN.add(temporary);
        return temporary;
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

    private static void closeAll() {
        synchronized (OPEN) {
            ending = true;
            while (!OPEN.isEmpty()) {
                OPEN.get(OPEN.size() - 1).close();
            }
        }
    }

    public Path path() {
        return path;
    }

    /** Starts a process that writes here, and is therefore killed before this is deleted. */
    public Process start(ProcessBuilder builder) throws IOException {
        return uninterrupted(() -> {
            Process process = builder.start();
            user = process;
            return process;
        });
    }

    /** Leaves what cannot be deleted, which is no reason to lose a result. */
    @Override
    public void close() {
        Process process = user;
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
        delete(path.toFile());
        synchronized (OPEN) {
            OPEN.remove(this);
        }
    }

    private void delete(File file) {
        boolean entered = withContents && Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS);
        File[] contents = entered ? file.listFiles() : null;
        if (contents != null) {
            for (File inner : contents) {
                delete(inner);
            }
        }
        file.delete();
    }
}
