package io.semidev.core.internal.feasible;

import io.semidev.core.LinearLimit;
import io.semidev.core.internal.Multipliers;
import java.util.Arrays;

/**
 * Checks a proof that no portfolio exists, on the restrictions as they were stated. Each restriction times its multiplier is a
 * sum that no portfolio makes negative. Their total is a sum over the assets, and it must be negative even with each weight at its
 * best.
 */
final class Refutation {
    /** By how much it must be negative, per unit of the multipliers: a hundred times what rounding puts into it. */
    private static final double MARGIN = StatedLimits.TOLERANCE / 8;

    private final StatedLimits limits;

    /** The total is constant + Σ (slope · weight − shortCost · the size of a negative weight), less the turnover's part. */
    private final double[] slopes;

    private final double[] shortCosts;

    private double constant;

    /** The sum of the multipliers, each times its restriction's unit; NaN if one has the wrong sign. */
    private double size;

    private Refutation(StatedLimits limits) {
        this.limits = limits;
        slopes = new double[limits.data.assets()];
        shortCosts = new double[slopes.length];
    }

    static boolean holds(StatedLimits limits, Multipliers proof) {
        Refutation total = new Refutation(limits);
        total.addBudget(proof.budget());
        total.addShortLimit(proof.maxShort());
        for (int index = 0; index < limits.limitUnits.length; index++) {
            total.addLimit(index, proof.lowerEnds()[index], 1);
            total.addLimit(index, proof.upperEnds()[index], -1);
        }
        Restrictions problem = limits.problem;
        problem.returnFloor().ifPresent(floor -> total.addFloor(floor, proof.returnFloor(), limits.floorUnit()));
        problem.worstReturnFloor().ifPresent(floor -> {
            total.addFloor(floor, proof.worstReturnFloor(), limits.worstFloorUnit());
            total.subtractShift(proof.worstReturnFloor() * problem.radius(), proof.peakShares());
        });
        double highest = total.highest(proof.maxTurnover());
        // Larger weights magnify the rounding of the slopes.
        return highest < -MARGIN * total.size * Math.max(1, limits.constraints.maxShort());
    }

    private void count(double multiplier, double unit) {
        size += multiplier >= 0 ? multiplier * unit : Double.NaN;
    }

    private void addBudget(double multiplier) {
        count(Math.abs(multiplier), 1);
        Arrays.fill(slopes, multiplier);
        constant -= multiplier;
    }

    private void addShortLimit(double multiplier) {
        count(multiplier, 1);
        Arrays.fill(shortCosts, multiplier);
        constant += multiplier * limits.constraints.maxShort();
    }

    private void addLimit(int index, double multiplier, int side) {
        if (multiplier == 0) {
            return;
        }
        LinearLimit limit = limits.constraints.limits().get(index);
        count(multiplier, limits.limitUnits[index]);
        for (int term = 0; term < limit.terms(); term++) {
            slopes[limit.asset(term)] += side * multiplier * limit.coefficient(term);
        }
        constant -= side * multiplier * (side > 0 ? limit.least() : limit.most());
    }

    private void addFloor(double floor, double multiplier, double unit) {
        count(multiplier, unit);
        for (int asset = 0; asset < slopes.length; asset++) {
            slopes[asset] += multiplier * limits.data.means()[asset];
        }
        constant -= multiplier * floor;
    }

    /** The largest position is at least any average of their sizes. A size is the weight plus twice its negative part. */
    private void subtractShift(double amount, double[] shares) {
        if (!limits.hasPeak() && !limits.constraints.hasCash()) {
            constant -= amount;
            Arrays.setAll(shortCosts, asset -> shortCosts[asset] + 2 * amount);
            return;
        }
        double total = Math.max(1, Arrays.stream(shares).map(Math::abs).sum());
        for (int asset = 0; asset < slopes.length; asset++) {
            double part = asset == limits.constraints.cash()
                    ? 0
                    : limits.hasPeak() ? amount * Math.abs(shares[asset]) / total : amount;
            slopes[asset] -= part;
            shortCosts[asset] += 2 * part;
        }
    }

    /** Each asset's part is concave, so it is highest at a bound or at one of its kinks: the holding and zero. */
    private double highest(double turnoverMultiplier) {
        count(turnoverMultiplier, StatedLimits.TURNOVER_UNIT);
        double highest =
                constant + (turnoverMultiplier == 0 ? 0 : turnoverMultiplier * (limits.constraints.maxTurnover() - 1));
        for (int asset = 0; asset < slopes.length; asset++) {
            double least = limits.least(asset);
            double most = limits.most(asset);
            if (least > most) {
                return Double.NEGATIVE_INFINITY;
            }
            double best = Double.NEGATIVE_INFINITY;
            for (double kink : new double[] {least, most, limits.constraints.holding(asset), 0}) {
                double weight = Math.max(least, Math.min(most, kink));
                best = Math.max(
                        best,
                        slopes[asset] * weight
                                + shortCosts[asset] * Math.min(0, weight)
                                - turnoverMultiplier * limits.addedTurnover(asset, weight));
            }
            highest += best;
        }
        return highest;
    }
}
