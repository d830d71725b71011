package io.semidev.reference.internal;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.File;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a native library prints off standard output, where it would spoil an answer. OR-Tools has no setting for
 * Gurobi's greetings, and prints HiGHS's log whenever that is kept in a file.
 */
public final class NativeOutput {
    private static final int STANDARD_OUTPUT = 1;
    private static final int WRITE_ONLY = 1;

    /** The C library's calls. */
    interface Posix extends Library {
        int open(String path, int flags);

        int dup(int descriptor);

        int dup2(int descriptor, int replaced);

        int close(int descriptor);

        int fflush(@Nullable Pointer stream);
    }

    private static boolean wanted;
    private static @Nullable Posix posix;
    private static int calls;
    private static int original;

    private NativeOutput() {}

    /** For our own processes alone, which print nothing while they solve. On Windows it would close Java's own handle. */
    static synchronized void keepOffScreen() {
        wanted = File.separatorChar == '/';
    }

    /** Several threads may be in such calls at once. */
    public static <T> T muted(Supplier<T> call) {
        Posix system = mute();
        try {
            return call.get();
        } finally {
            if (system != null) {
                restore(system);
            }
        }
    }

    private static synchronized @Nullable Posix mute() {
        if (!wanted) {
            return null;
        }
        posix = posix != null ? posix : Native.load("c", Posix.class);
        if (calls++ == 0) {
            original = posix.dup(STANDARD_OUTPUT);
            replaceWith(posix, posix.open("/dev/null", WRITE_ONLY));
        }
        return posix;
    }

    private static synchronized void restore(Posix system) {
        if (--calls == 0) {
            replaceWith(system, original);
        }
    }

    private static void replaceWith(Posix system, int descriptor) {
        system.fflush(null);
        system.dup2(descriptor, STANDARD_OUTPUT);
        system.close(descriptor);
    }
}
