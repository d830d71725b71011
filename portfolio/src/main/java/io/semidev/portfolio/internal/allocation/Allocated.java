package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Diagnostic;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
import java.util.List;

/**
 * The content of a {@link io.semidev.portfolio.Portfolio}.
 *
 * @param isFlat whether the least risk is the radius, so that many portfolios tie
 * @param constraintSet those that were imposed on the problem
 */
public record Allocated(
        Problem problem,
        Solution solution,
        List<String> assetNames,
        Radius radius,
        boolean isFlat,
        List<Diagnostic> warnings,
        ConstraintSet constraintSet,
        Choices choices,
        List<Relaxation> relaxations) {
    /** Copies the warnings. */
    public Allocated {
        warnings = List.copyOf(warnings);
    }

    /** The same answer under a floor that it already meets, for which it is just as optimal. */
    Allocated atFloor(double floor) {
        return new Allocated(
                problem.withReturnFloor(floor),
                solution,
                assetNames,
                radius,
                isFlat,
                warnings,
                constraintSet,
                choices,
                relaxations);
    }

    /** A call costs a pass over the data and a small LP. */
    public List<MeasuredLimit> limits() {
        return constraintSet.measure(problem, solution);
    }
}
