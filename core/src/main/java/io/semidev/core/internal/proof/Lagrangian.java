package io.semidev.core.internal.proof;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.internal.Multipliers;
import java.util.Arrays;

/**
 * The least objective over a region when every restriction is priced instead of enforced. It is then a sum over the assets, each of
 * which takes the best of its pieces. That is a lower bound whatever the prices are. Without the objective, a positive value shows
 * that no portfolio meets the restrictions. docs/model.md derives it.
 */
final class Lagrangian {
    /** How far a portfolio may miss a restriction, in its unit. */
    private static final double TOLERANCE = 1e-12;

    /** The relative error of the sums. Large prices magnify it, and it must never raise a bound. */
    private static final double ROUNDING = 4e-16;

    /** A conflict must be this share of the tolerance, which is a hundred times the rounding. */
    private static final double CONFLICT_SHARE = 0.1;

    /** @param slack what the tolerance of the restrictions is worth at these prices */
    record Value(double value, double slack) {
        boolean isPositive() {
            return value > CONFLICT_SHARE * slack;
        }
    }

    private final Problem problem;
    private final Pieces pieces;
    private final Constraints constraints;
    private final double[] means;

    Lagrangian(Problem problem, Pieces pieces) {
        this.problem = problem;
        this.pieces = pieces;
        constraints = problem.constraints();
        means = problem.sample().internal().means();
    }

    /** A weight x costs slope · x + size · |x| + shortCost · max(0, −x) + tradeCost · (|x − holding| − holding), and its own penalty. */
    private final class Costs {
        final double[] slopes = new double[means.length];
        final double[] sizes = new double[means.length];
        double shortCost;
        double tradeCost;
        boolean penalised;
        double shiftCost;
        double constant;

        /** The sum of the multipliers, each times its restriction's unit. */
        double total;

        double at(int asset, double weight) {
            double trade = constraints.trade(asset, weight);
            return slopes[asset] * weight
                    + sizes[asset] * Math.abs(weight)
                    + (weight < 0 ? -shortCost * weight : 0)
                    + tradeCost * (trade - constraints.holding(asset))
                    + (penalised ? constraints.ownPenalty(asset) * trade : 0);
        }
    }

    Value least(byte[] masks, RegionDuals proof) {
        Costs costs = new Costs();
        if (!proof.showsConflict()) {
            addObjective(costs, masks, withinRange(proof.duals()));
        }
        addRestrictions(costs, proof.multipliers());
        addShift(costs, proof.multipliers().peakShares());
        Choice choice = new Choice(pieces);
        for (int asset = 0; asset < masks.length; asset++) {
            for (int piece = 0; piece < Pieces.COUNT; piece++) {
                if ((masks[asset] >> piece & 1) == 1) {
                    choice.allow(
                            asset, piece, leastOn(costs, asset, pieces.low[asset][piece], pieces.high[asset][piece]));
                }
            }
        }
        double size = costs.total * (1 + 2 * constraints.maxShort());
        return new Value(
                costs.constant + choice.least(Math.max(0, proof.assetPrice())) - ROUNDING * size, TOLERANCE * size);
    }

    /** No piece has zero inside it, so the cost can bend only at the holding. */
    private double leastOn(Costs costs, int asset, double low, double high) {
        double least = costs.at(asset, low);
        double held = constraints.holding(asset);
        least = high > low ? Math.min(least, costs.at(asset, high)) : least;
        return low < held && held < high ? Math.min(least, costs.at(asset, held)) : least;
    }

    /** The paper's model weighs the downside alone. In the exact model the weights of the two sides add up to at most 1. */
    private double[] withinRange(double[] duals) {
        double highest = 0;
        double lowest = 0;
        for (double dual : duals) {
            highest = dual > highest ? dual : highest;
            lowest = dual < lowest ? dual : lowest;
        }
        lowest = problem.model() == Model.EXACT ? lowest : 0;
        double scale = 1 / Math.max(1, (highest - lowest) * duals.length);
        double[] kept = new double[duals.length];
        for (int period = 0; period < duals.length; period++) {
            kept[period] = scale * (duals[period] < lowest ? lowest : duals[period]);
        }
        return kept;
    }

    private void addObjective(Costs costs, byte[] masks, double[] duals) {
        double[][] columns = problem.sample().internal().columns();
        double[] ownCosts = constraints.internal();
        for (int asset = 0; asset < masks.length; asset++) {
            if (masks[asset] != pieces.zero[asset] || asset == pieces.cash) {
                costs.slopes[asset] = product(columns[asset], duals) + (ownCosts.length > 0 ? ownCosts[asset] : 0);
            }
        }
        costs.shiftCost = 1;
        for (double dual : duals) {
            costs.shiftCost -= Math.abs(dual);
        }
        costs.tradeCost = constraints.tradePenalty();
        costs.constant = constraints.tradePenalty();
        costs.penalised = true;
    }

    /** In four sums, so that no addition waits for the one before it. */
    private static double product(double[] column, double[] duals) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int period = 0;
        for (; period < column.length - 3; period += 4) {
            first += column[period] * duals[period];
            second += column[period + 1] * duals[period + 1];
            third += column[period + 2] * duals[period + 2];
            fourth += column[period + 3] * duals[period + 3];
        }
        for (; period < column.length; period++) {
            first += column[period] * duals[period];
        }
        return (first + second) + (third + fourth);
    }

    private void addRestrictions(Costs costs, Multipliers prices) {
        double floor = problem.returnFloor().isPresent() ? Math.max(0, prices.returnFloor()) : 0;
        double worstFloor = problem.worstReturnFloor().isPresent() ? Math.max(0, prices.worstReturnFloor()) : 0;
        for (int asset = 0; asset < means.length; asset++) {
            costs.slopes[asset] -= prices.budget() + (floor + worstFloor) * means[asset];
        }
        double typicalRisk = problem.sample().internal().typicalSemiDeviation();
        addEnd(costs, prices.budget(), 1, 1);
        addEnd(costs, floor, problem.returnFloor().orElse(0), typicalRisk);
        addEnd(costs, worstFloor, problem.worstReturnFloor().orElse(0), typicalRisk);
        costs.shiftCost += worstFloor;

        double turnover = Double.isFinite(constraints.maxTurnover()) ? Math.max(0, prices.maxTurnover()) : 0;
        costs.tradeCost += turnover;
        addEnd(costs, -turnover, constraints.maxTurnover() - 1, 2);
        costs.shortCost = Math.max(0, prices.maxShort());
        addEnd(costs, -costs.shortCost, constraints.maxShort(), 1);

        for (int index = 0; index < constraints.limits().size(); index++) {
            LinearLimit limit = constraints.limits().get(index);
            addLimit(costs, limit, Math.max(0, prices.lowerEnds()[index]), limit.least());
            addLimit(costs, limit, -Math.max(0, prices.upperEnds()[index]), limit.most());
        }
    }

    private static void addLimit(Costs costs, LinearLimit limit, double price, double end) {
        double unit = 0;
        for (int term = 0; price != 0 && term < limit.terms(); term++) {
            costs.slopes[limit.asset(term)] -= price * limit.coefficient(term);
            unit = Math.max(unit, Math.abs(limit.coefficient(term)));
        }
        addEnd(costs, price, end, unit);
    }

    private static void addEnd(Costs costs, double price, double end, double unit) {
        if (price != 0) {
            costs.constant += price * end;
            costs.total += Math.abs(price) * Math.max(unit, Math.abs(end));
        }
    }

    /** Under the l1 norm the largest position is at least any average of their sizes. */
    private void addShift(Costs costs, double[] shares) {
        double cost = Math.max(0, costs.shiftCost) * problem.radius();
        if (problem.norm() == Norm.MAX && constraints.hasCash()) {
            Arrays.setAll(costs.sizes, asset -> asset == pieces.cash ? 0 : cost);
            return;
        }
        if (problem.norm() == Norm.MAX) {
            costs.constant += cost;
            costs.shortCost += 2 * cost;
            return;
        }
        double sum = 0;
        for (double share : shares) {
            sum += Math.abs(share);
        }
        for (int asset = 0; asset < shares.length; asset++) {
            costs.sizes[asset] = asset == pieces.cash ? 0 : cost * Math.abs(shares[asset]) / Math.max(1, sum);
        }
    }
}
