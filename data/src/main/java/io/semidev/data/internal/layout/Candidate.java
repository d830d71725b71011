package io.semidev.data.internal.layout;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.ReadOptions.Layout;
import java.util.function.Supplier;

/**
 * One layout's claim on a table.
 *
 * @param plan called for the winner alone, so it may warn and refuse
 */
record Candidate(Layout layout, Fit fit, Diagnostic evidence, Supplier<Plan> plan) {
    /** The score of a claim. Two layouts with the same score are too near to choose between. */
    enum Fit {
        NONE,
        /** A resemblance that chance often gives. */
        FAINT,
        /** As much as any table of numbers has for being wide. */
        PLAUSIBLE,
        /** Some headings speak for it, or the numbers do weakly. */
        LIKELY,
        /** The numbers show it. */
        BY_NUMBERS,
        /** The headings say so. */
        BY_HEADINGS,
        /** A column names the asset of each row. */
        BY_KEY,
        /** The shape of the header leaves no other way. */
        CERTAIN,
        /** The user named the column of the assets. */
        GIVEN
    }
}
