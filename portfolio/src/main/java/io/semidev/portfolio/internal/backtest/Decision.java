package io.semidev.portfolio.internal.backtest;

import io.semidev.core.Status;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.portfolio.internal.allocation.Relaxation;
import java.util.List;

/**
 * What a strategy chose at the end of one window.
 *
 * @param weights shares of what can be traded, one per asset of the universe; none if no portfolio was found, and what is held stays
 * @param radius NaN for equal weights
 * @param shortfalls the statuses of the solves behind the decision that were not optimal
 */
@SuppressWarnings("ArrayRecordComponent")
public record Decision(
        double[] weights, double radius, List<Relaxation> relaxations, boolean flat, List<Status> shortfalls) {
    public static Decision unsolved(Status status) {
        return new Decision(new double[0], Double.NaN, List.of(), false, List.of(status));
    }

    /** For a day on which none of the window's assets can be traded. */
    public static Decision none() {
        return new Decision(new double[0], Double.NaN, List.of(), false, List.of());
    }

    boolean hasPortfolio() {
        return weights.length > 0;
    }

    public boolean isUnsolved() {
        return !hasPortfolio() && !shortfalls.isEmpty();
    }

    /** Whether the floor, the cap or the objective had to give way. */
    public boolean relaxed() {
        return relaxations.stream().anyMatch(relaxation -> relaxation.kind() != Relaxation.Kind.LIMIT);
    }

    /** The limits that could not all be met, if any. */
    List<Diagnostic> conflict() {
        return relaxations.stream()
                .flatMap(relaxation -> relaxation.conflict().stream())
                .toList();
    }
}
