package io.semidev.portfolio.internal.limits;

import io.semidev.core.LinearLimit;
import io.semidev.core.diagnostic.Diagnostic;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * least ≤ one quantity of a portfolio + offset ≤ most.
 *
 * @param assets for {@link Quantity#WEIGHT}: those whose weights it bounds, one by one
 * @param factor for {@link Quantity#WEIGHT}: the coefficient of each weight, which is not zero
 * @param sum for {@link Quantity#SUM}: the coefficients, whatever its ends
 * @param offsets for {@link Quantity#WEIGHT} by asset of the sample, and otherwise just one; empty for none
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
        double[] offsets,
        boolean isShare) {

    static Clause onWeights(Diagnostic name, double least, double most, int[] assets, double factor, double[] offsets) {
        return new Clause(name, Quantity.WEIGHT, least, most, assets, factor, null, offsets, true);
    }

    static Clause onSum(Diagnostic name, double least, double most, double[] coefficients, boolean isShare) {
        LinearLimit sum = LinearLimit.atLeast(coefficients, 0);
        return new Clause(name, Quantity.SUM, least, most, new int[0], 1, sum, new double[0], isShare);
    }

    Clause relaxed(double amount) {
        return new Clause(name, quantity, least - amount, most + amount, assets, factor, sum, offsets, isShare);
    }

    Clause offsetBy(double offset) {
        return new Clause(name, quantity, least, most, assets, factor, sum, new double[] {offset}, isShare);
    }

    double offset(int asset) {
        return offsets.length == 0 ? 0 : offsets[asset];
    }

    double offset() {
        return offset(0);
    }

    double leastWeight(int asset) {
        return ((factor > 0 ? least : most) - offset(asset)) / factor;
    }

    double mostWeight(int asset) {
        return ((factor > 0 ? most : least) - offset(asset)) / factor;
    }

    /** How far the value is from the nearer end; negative outside. */
    double slack(double value) {
        return Math.min(value - least, most - value);
    }

    LinearLimit row() {
        return Objects.requireNonNull(sum).withEnds(least - offset(), most - offset());
    }
}
