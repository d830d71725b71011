package io.semidev.oracles;

import static org.junit.jupiter.api.Assumptions.abort;

import com.google.ortools.Loader;

/** For tests that need OR-Tools. */
public final class NativePeers {
    private NativePeers() {}

    /** Skips the test where they do not load, except in CI, where it must then fail. */
    public static void require() {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException | LinkageError e) {
            if (Boolean.parseBoolean(System.getenv("CI"))) {
                throw e;
            }
            abort("needs OR-Tools: " + e);
        }
    }
}
