package io.semidev.reports.internal.results;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One solver on one instance. Figures are null where the run produced none.
 *
 * @param family "paper" or "market" for a generated instance, and null for a file
 * @param peer whether the solver is a third party's
 * @param seconds the median of the samples
 * @param buildSeconds a peer's model building, which is outside the samples
 * @param yardstickSeconds a fixed loop that uses none of this project's code, timed beside the samples
 * @param trace pairs of seconds and gap, from a separate run
 */
public record Row(
        String instance,
        @Nullable String family,
        @Nullable Integer periods,
        @Nullable Integer assets,
        String solver,
        boolean peer,
        String status,
        @Nullable String note,
        @Nullable Double seconds,
        List<Double> samples,
        @Nullable Double passSeconds,
        @Nullable Double buildSeconds,
        @Nullable Double yardstickSeconds,
        @Nullable Long iterations,
        @Nullable Long innerIterations,
        @Nullable Long work,
        @Nullable Double objective,
        @Nullable Double gap,
        @Nullable Double kkt,
        List<List<Double>> trace) {

    public static final String OPTIMAL = "optimal";
    public static final String APPROXIMATE = "approximate";
    public static final String TIME_LIMIT = "time_limit";
    public static final String FAILED = "failed";
    public static final String WRONG = "wrong";
    public static final String OUT_OF_MEMORY = "out_of_memory";
    public static final String UNAVAILABLE = "unavailable";
    public static final String SKIPPED = "skipped";

    public Row {
        Objects.requireNonNull(instance, "a run has no instance");
        Objects.requireNonNull(solver, "a run has no solver");
        Objects.requireNonNull(status, "a run has no status");
        samples = samples == null ? List.of() : List.copyOf(samples);
        trace = trace == null ? List.of() : List.copyOf(trace);
    }

    /** The time of a run that the solver finished with a right answer, to its own tolerance at least. */
    public OptionalDouble finishedSeconds() {
        boolean finished = status.equals(OPTIMAL) || status.equals(APPROXIMATE);
        return finished && seconds != null ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }

    /** That time in passes over the data. */
    public OptionalDouble passes() {
        return passSeconds != null && finishedSeconds().isPresent()
                ? OptionalDouble.of(finishedSeconds().getAsDouble() / passSeconds)
                : OptionalDouble.empty();
    }
}
