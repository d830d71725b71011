package io.semidev.core.internal.feasible;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Norm;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.Weights;
import java.util.List;

/**
 * A problem's restrictions as they were stated, and the judge of which weights meet them. It knows nothing of the rows and
 * variables that the searches work on.
 */
final class StatedLimits {
    /** The one tolerance: how far any restriction may be missed, in its unit. Bounds hold exactly. */
    static final double TOLERANCE = 1e-12;

    /**
     * How far a restriction may be moved to make room for a first portfolio. A larger conflict leaves its proof a clear margin,
     * and a smaller one leaves the methods room for their own rounding.
     */
    static final double MOST_GIVE = TOLERANCE / 2;

    /** In the unit of a floor: means that are this close differ by rounding alone. */
    static final double EQUAL_MEANS = TOLERANCE / 8;

    /** The unit of the turnover, which counts each trade as a sale and as a purchase. */
    static final double TURNOVER_UNIT = 2;

    final Restrictions problem;
    final Constraints constraints;
    final Deviations data;

    /** By linear limit: its unit, which is its largest coefficient. */
    final double[] limitUnits;

    StatedLimits(Restrictions problem) {
        this.problem = problem;
        constraints = problem.constraints();
        data = problem.sample().internal();
        List<LinearLimit> limits = constraints.limits();
        limitUnits = new double[limits.size()];
        for (int index = 0; index < limitUnits.length; index++) {
            limitUnits[index] = largestCoefficient(limits.get(index));
        }
    }

    private static double largestCoefficient(LinearLimit limit) {
        double largest = 0;
        for (int term = 0; term < limit.terms(); term++) {
            largest = Math.max(largest, Math.abs(limit.coefficient(term)));
        }
        return largest > 0 ? largest : 1;
    }

    /** The floor's own size or a typical risk: an outlying mean must not set the scale. */
    double floorUnit() {
        return Math.max(
                data.typicalSemiDeviation(), Math.abs(problem.returnFloor().orElse(0)));
    }

    double worstFloorUnit() {
        return Math.max(
                data.typicalSemiDeviation(), Math.abs(problem.worstReturnFloor().orElse(0)) + problem.radius());
    }

    double least(int asset) {
        return constraints.lowerBound(asset);
    }

    /** The asset's upper bound, with the cap. */
    double most(int asset) {
        return problem.upperBound(asset);
    }

    boolean allowsShorts() {
        return constraints.maxShort() > 0;
    }

    /** Whether the largest position moves the shift. */
    boolean hasPeak() {
        return problem.norm() == Norm.L1 && problem.radius() > 0;
    }

    /** The part of δ that every portfolio has. Cash can take all of it away. */
    double fixedShift() {
        return hasPeak() || constraints.hasCash() ? 0 : problem.radius();
    }

    boolean admit(double[] weights) {
        double[] means = data.means();
        double sum = 0;
        double mean = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            double weight = weights[asset];
            if ((weight != 0 || constraints.hasBounds()) && !(weight >= least(asset) && weight <= most(asset))) {
                return false;
            }
            if (weight != 0) {
                sum += weight;
                mean += weight * means[asset];
            }
        }
        // The mean is that of the weights scaled to a sum of 1, so that the budget's rounding is not counted twice.
        return tolerates(Math.abs(sum - 1), 1)
                && meetsFloors(weights, mean / sum)
                && (!allowsShorts() || tolerates(Weights.shortTotal(weights) - constraints.maxShort(), 1))
                && meetsLimits(weights)
                && meetsTurnover(weights);
    }

    private boolean meetsFloors(double[] weights, double mean) {
        if (problem.returnFloor().isPresent()
                && !tolerates(problem.returnFloor().getAsDouble() - mean, floorUnit())) {
            return false;
        }
        return problem.worstReturnFloor().isEmpty()
                || tolerates(
                        problem.worstReturnFloor().getAsDouble() - mean + problem.shift(weights), worstFloorUnit());
    }

    private boolean meetsLimits(double[] weights) {
        for (int index = 0; index < limitUnits.length; index++) {
            LinearLimit limit = constraints.limits().get(index);
            double value = limit.value(weights);
            if (!tolerates(Math.max(limit.least() - value, value - limit.most()), limitUnits[index])) {
                return false;
            }
        }
        return true;
    }

    private boolean meetsTurnover(double[] weights) {
        if (!Double.isFinite(constraints.maxTurnover())) {
            return true;
        }
        double turnover = 1;
        for (int asset = 0; asset < weights.length; asset++) {
            turnover += addedTurnover(asset, weights[asset]);
        }
        return tolerates(turnover - constraints.maxTurnover(), TURNOVER_UNIT);
    }

    /** Beside the turnover of 1 that selling everything has. Holdings that rounding lifts above 1 then force no trade. */
    double addedTurnover(int asset, double weight) {
        return constraints.trade(asset, weight) - constraints.holding(asset);
    }

    private static boolean tolerates(double miss, double unit) {
        return miss <= TOLERANCE * unit;
    }

    /** New weights within their bounds, and on one of them or on zero if no more than {@code dust} lies between. */
    double[] clip(double[] weights, double dust) {
        double[] clipped = new double[weights.length];
        for (int asset = 0; asset < weights.length; asset++) {
            double weight = Math.abs(weights[asset]) < dust ? 0 : weights[asset];
            clipped[asset] = !(weight >= least(asset) + dust)
                    ? least(asset)
                    : weight > most(asset) - dust ? most(asset) : weight;
        }
        return clipped;
    }

    /** New weights within their bounds, of which those that are held and strictly between make up the budget. */
    double[] tidy(double[] weights) {
        double[] tidied = clip(weights, FeasibleSet.DUST);
        double missing = 1;
        for (double weight : tidied) {
            missing -= weight;
        }
        for (int asset = 0; asset < tidied.length && Math.abs(missing) > FeasibleSet.DUST; asset++) {
            if (tidied[asset] != 0 && tidied[asset] > least(asset) && tidied[asset] < most(asset)) {
                double moved = Math.max(least(asset), Math.min(most(asset), tidied[asset] + missing));
                missing -= moved - tidied[asset];
                tidied[asset] = moved;
            }
        }
        return tidied;
    }
}
