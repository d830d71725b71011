package io.semidev.reports.results;

import org.jspecify.annotations.Nullable;

/**
 * A row that a run was asked for. It is recorded before anything is measured, so a run that was cut off shows it.
 *
 * @param seed of a generated instance, even if it is the seed of the run; null for a file
 * @param pending whether the row, or a round of it, is still to be measured
 */
public record Asked(
        String instance,
        @Nullable String workload,
        @Nullable Long seed,
        String solver,
        boolean pending) {
    /** As {@link Row#label()}, in a record with that seed. */
    public String label(long runSeed) {
        return Row.label(instance, workload, seed == null || seed == runSeed ? null : seed);
    }
}
