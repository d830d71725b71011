package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import java.util.Optional;

/** The bridge to one library. */
interface Backend {
    Optional<String> whyUnavailable();

    /** Whether it is a rival on problems of this kind: with limits on counts or least sizes, or without. */
    boolean takes(boolean discrete);

    /** Whether this solver is faster on the dual of a problem of this shape. */
    boolean prefersDual(Problem problem);

    /** With {@code timedAlone}, whatever can wait until the answer is read stays out of the solve call, and a search keeps its bound. */
    Loaded load(LinearProgram lp, Problem problem, Settings settings, boolean timedAlone);

    /** A program inside the library. */
    interface Loaded {
        /** Whether the library says that it has finished. A search may do so by finding that there is no point. */
        boolean solve();

        /** How long the library's solve call takes to copy the program into its engine, measured anew. */
        default long copyNanos() {
            return 0;
        }

        /** Turns this into a program of the same shape and returns, and keeps the basis, or returns false if the library cannot. */
        default boolean reload(LinearProgram lp) {
            return false;
        }

        /** Of the columns; empty without a point. */
        double[] values();

        /** The lower bound at which a search ended; NaN if the library does not tell. */
        default double bound() {
            return Double.NaN;
        }

        /** Of the rows, non-negative for inequalities; zeros if the library gives none. */
        double[] multipliers();

        /** Zero if the library does not tell. */
        default long iterations() {
            return 0;
        }

        void release();
    }
}
