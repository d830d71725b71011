package io.semidev.portfolio.internal.limits;

import io.semidev.core.Diagnostic;
import io.semidev.core.LinearLimit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * least ≤ one quantity of a portfolio ≤ most.
 *
 * @param assets for {@link Quantity#WEIGHT}: those whose weights it bounds, one by one
 * @param factor for {@link Quantity#WEIGHT}: the coefficient of each weight, which is not zero
 * @param sum for {@link Quantity#SUM}: the coefficients, whatever its ends
 * @param isShare whether the quantity is shown as a percentage
 */
@SuppressWarnings("ArrayRecordComponent")
record Clause(
        Diagnostic name,
        Quantity quantity,
        double least,
        double most,
        int[] assets,
        double factor,
        @Nullable LinearLimit sum,
        boolean isShare) {

    static Clause of(Diagnostic name, Quantity quantity, double least, double most) {
        return new Clause(name, quantity, least, most, new int[0], 1, null, !quantity.isCount());
    }

    Clause loosened(double amount) {
        return new Clause(name, quantity, least - amount, most + amount, assets, factor, sum, isShare);
    }

    double leastWeight() {
        return (factor > 0 ? least : most) / factor;
    }

    double mostWeight() {
        return (factor > 0 ? most : least) / factor;
    }

    LinearLimit row() {
        return Objects.requireNonNull(sum).withEnds(least, most);
    }
}
