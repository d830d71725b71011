package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.method.Stop;
import java.util.Optional;

/** The bridge to one LP library. */
interface Backend {
    Optional<String> whyUnavailable();

    /** Whether this solver is faster on the dual of a problem of this shape. */
    boolean prefersDual(Problem problem);

    /** With {@code timedAlone}, whatever can wait until the answer is read stays out of the solve call. */
    Loaded load(LinearProgram lp, Problem problem, Settings settings, boolean timedAlone);

    /** A program inside the library. */
    interface Loaded {
        Stop solve();

        /** How long the library's solve call takes to copy the program into its engine, measured anew. */
        default long copyNanos() {
            return 0;
        }

        /** Turns this into a program of the same shape and returns, and keeps the basis, or returns false if the library cannot. */
        default boolean reload(LinearProgram lp) {
            return false;
        }

        /** Whether there is a point to read. */
        boolean hasPoint();

        double[] values();

        /** Of the rows, non-negative for inequalities; zeros if the library gives none. */
        double[] multipliers();

        long iterations();

        void release();
    }
}
