package io.semidev.reference;

import io.semidev.core.Settings;
import java.util.Optional;

/** The bridge to one library's branch and bound. */
interface MipEngine {
    Optional<String> whyUnavailable();

    /** It is to close the gap to the tolerance of the settings, on their threads. Only a benchmark asks for its bound. */
    LoadedMip load(PrimalLp program, Settings settings, boolean withBound);

    /** A program inside the library. */
    interface LoadedMip {
        /** Whether the library says that it has finished: with an optimum, or with the finding that there is no point. */
        boolean solve();

        /** Of the columns; empty without a point. */
        double[] values();

        /** The library's own lower bound; NaN if it does not tell. */
        double bound();

        void release();
    }
}
