package io.semidev.reference.internal;

import com.google.ortools.Loader;
import com.google.ortools.init.CppBridge;
import com.google.ortools.linearsolver.MPSolver;
import io.semidev.core.internal.Temporary;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** OR-Tools' native libraries, which are loaded on first use. */
public final class OrToolsLibrary {
    /** The libraries of one platform, rounded up. */
    private static final int UNPACKED_MEGABYTES = 100;

    private static boolean loadTried;
    private static Optional<String> failure = Optional.empty();
    private static boolean silenceWanted;
    private static boolean silenced;

    private OrToolsLibrary() {}

    /** For our own processes alone: the log can be set up only once, and a second attempt by a host would abort it. */
    static synchronized void keepLogOffScreen() {
        silenceWanted = true;
    }

    /** Loads the libraries, or says why that failed. */
    public static synchronized Optional<String> whyUnavailable() {
        if (!loadTried) {
            loadTried = true;
            failure = load();
        }
        if (failure.isEmpty() && silenceWanted && !silenced) {
            silenced = true;
            // Until this call every line goes to standard error, and after it only errors do.
            CppBridge.initLogging("semidev");
        }
        return failure;
    }

    private static Optional<String> load() {
        try {
            Loader.loadNativeLibraries();
            // The loader swallows some failures, so only a native call shows that it worked.
            MPSolver.infinity();
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(explained(e));
        }
    }

    private static String explained(Throwable failure) {
        if (String.valueOf(failure.getMessage()).contains("was not found")) {
            return "this package has no native libraries of OR-Tools for this platform; the full zip of semidev has them for Linux, macOS and 64-bit Windows";
        }
        // The loader also swallows the reason why it could not unpack them, so a write like its own has to show that.
        try (Temporary probe = Temporary.of(() -> Files.createTempFile("semidev", ".probe"));
                FileChannel file = FileChannel.open(probe.path(), StandardOpenOption.WRITE)) {
            ByteBuffer megabyte = ByteBuffer.allocate(1 << 20);
            for (int written = 0; written < UNPACKED_MEGABYTES; written++) {
                file.write(megabyte.clear());
            }
            return "the native libraries of OR-Tools did not load (" + failure + ")";
        } catch (IOException e) {
            return "OR-Tools cannot unpack its native libraries into " + System.getProperty("java.io.tmpdir") + " ("
                    + (e instanceof NoSuchFileException || e instanceof AccessDeniedException
                            ? "it is missing or read-only"
                            : e.getMessage())
                    + "); they need " + UNPACKED_MEGABYTES
                    + " MB there, or another folder, as in JAVA_OPTS=-Djava.io.tmpdir=FOLDER";
        }
    }
}
