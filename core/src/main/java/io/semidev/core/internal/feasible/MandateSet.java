package io.semidev.core.internal.feasible;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.linalg.Selection;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The set of a problem with constraints or the l1 norm. Members are judged by the problem's own terms, not by the compiled rows. */
final class MandateSet extends FeasibleSet {
    /** How far a limit may be missed, in its own unit or in that of its row, whichever is less. */
    private static final double TOLERANCE = 1e-9;

    /** In the unit of a row, what even its largest numbers cannot resolve. */
    private static final double ROUNDING = 1e-11;

    /** Among equally short ways into the set, this share of the cost prefers the calmer assets. */
    private static final double CALM_PREFERENCE = 0.1;

    /** The assets that are tried first for a member: this many, and more for each limit and each asset that the cap forces in. */
    private static final int LEAST_TRIED = 128;

    private static final int TRIED_PER_DEMAND = 8;

    private final Restrictions problem;
    private final CompiledMandate compiled;
    private final Polytope polytope;

    /** The weights that proved the set not empty, and the hint that they were the nearest to. */
    private double[] member = {};

    private double @Nullable [] hint;

    private MandateSet(Restrictions problem) {
        this.problem = problem;
        compiled = new CompiledMandate(problem);
        polytope = compiled.polytope;
    }

    /** Null if the set is empty. */
    static @Nullable MandateSet create(Restrictions problem, double @Nullable [] hint) {
        MandateSet set = new MandateSet(problem);
        double[] member = hint == null ? set.calmMember() : set.contains(hint) ? hint : set.nearest(hint);
        if (member == null || !set.contains(member)) {
            return null;
        }
        set.member = member;
        set.hint = hint;
        return set;
    }

    static OptionalDouble highestMean(Restrictions problem) {
        MandateSet set = new MandateSet(problem);
        double[] means = problem.sample().internal().means();
        double[] richest = set.cheapest(Arrays.stream(set.polytope.assets)
                .mapToDouble(asset -> asset == Polytope.NONE ? 0 : -means[asset])
                .toArray());
        return richest == null || !set.contains(richest)
                ? OptionalDouble.empty()
                : OptionalDouble.of(set.mean(richest));
    }

    @Override
    public int assets() {
        return polytope.assetCount;
    }

    @Override
    public Polytope polytope() {
        return polytope;
    }

    @Override
    public boolean contains(double[] weights) {
        Constraints constraints = problem.constraints();
        double sum = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            if (!(weights[asset] >= constraints.lowerBound(asset) && weights[asset] <= compiled.most(asset))) {
                return false;
            }
            sum += weights[asset];
        }
        int row = Polytope.BUDGET;
        for (LinearLimit limit : constraints.limits()) {
            double value = limit.value(weights);
            if (!tolerates(++row, Math.max(limit.least() - value, value - limit.most()), value)) {
                return false;
            }
        }
        double mean = mean(weights);
        double worstMean = mean - problem.norm().shift(problem.radius(), weights);
        return Math.abs(sum - 1) <= BUDGET_TOLERANCE
                && tolerates(compiled.floorRow, problem.returnFloor().orElse(0) - mean, mean)
                && tolerates(compiled.worstFloorRow, problem.worstReturnFloor().orElse(0) - worstMean, mean)
                && tolerates(compiled.turnoverRow, constraints.turnover(weights) - constraints.maxTurnover(), 0);
    }

    private boolean tolerates(int row, double miss, double size) {
        if (row == Polytope.NONE) {
            return true;
        }
        double unit = compiled.unit(row);
        return miss <= Math.max(TOLERANCE * Math.min(1, unit), ROUNDING * Math.max(unit, Math.abs(size)));
    }

    private double mean(double[] weights) {
        double[] means = problem.sample().internal().means();
        double mean = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            mean += weights[asset] * means[asset];
        }
        return mean;
    }

    @Override
    double[] moveInside(double[] outside) {
        double[] tidied = tidy(outside.clone());
        if (contains(tidied)) {
            return tidied;
        }
        double[] nearest = nearest(outside);
        return nearest != null && contains(nearest) ? nearest : member.clone();
    }

    @Override
    public double[] calmCorner() {
        double[] corner = hint == null ? null : calmMember();
        return corner != null && contains(corner) ? corner : member.clone();
    }

    @Override
    public double[] sparseNear(double[] weights) {
        return Arrays.equals(weights, hint) ? member.clone() : repair(weights);
    }

    /** The LP over a few calm assets and the holdings usually has an answer, and is far smaller. */
    private double @Nullable [] calmMember() {
        double[] costs = calmCosts();
        int wanted = LEAST_TRIED
                + TRIED_PER_DEMAND * (problem.constraints().limits().size() + Vertex.size(problem.maxWeight()));
        if (2L * wanted < costs.length) {
            int[] calmest = new int[wanted];
            Selection.smallest(costs, costs.length, wanted, calmest);
            double bar = costs[calmest[0]];
            double[] landed = Landing.of(
                    polytope,
                    polytope.lower,
                    variable -> Double.POSITIVE_INFINITY,
                    variable -> costs[variable] <= bar
                                    || polytope.signs[variable] == 0 || problem.constraints().holding(polytope.assets[variable]) > 0
                            ? costs[variable]
                            : Double.POSITIVE_INFINITY);
            if (landed != null && contains(tidy(polytope.toWeights(landed)))) {
                return tidy(polytope.toWeights(landed));
            }
        }
        return cheapest(costs);
    }

    private double[] calmCosts() {
        
        double[] costs = polytope.costs.clone();
        for (int variable = 0; variable < costs.length; variable++) {
            costs[variable] += polytope.risk(variable);
        }
        return costs;
    }

    private double @Nullable [] cheapest(double[] costs) {
        DualSimplex program = new DualSimplex(polytope.rows, polytope.lower, polytope.upper, costs);
        return program.solve() ? tidy(polytope.toWeights(program.point())) : null;
    }

    /** The member with the least sum of changes.  */
    private double @Nullable [] nearest(double[] weights) {
        Deviations data = problem.sample().internal();
        double typicalRisk = data.typicalSemiDeviation();
        double[] point = polytope.toPoint(clip(weights.clone()));
        IntToDoubleFunction leaning = variable -> {
            double risk = polytope.risk(variable);
            return CALM_PREFERENCE * risk / (risk + typicalRisk);
        };
        // Adding to what is held already keeps the portfolio as small as it was.
        double[] landed = Landing.of(
                polytope,
                point,
                variable -> 1 - leaning.applyAsDouble(variable),
                variable -> leaning.applyAsDouble(variable) + (point[variable] > polytope.lower[variable] ? 1 : 2));
        return landed == null ? null : tidy(polytope.toWeights(landed));
    }

    private double[] clip(double[] weights) {
        for (int asset = 0; asset < weights.length; asset++) {
            double least = problem.constraints().lowerBound(asset);
            double most = compiled.most(asset);
            weights[asset] =
                    !(weights[asset] >= least + DUST) ? least : weights[asset] > most - DUST ? most : weights[asset];
        }
        return weights;
    }

    /** Puts the weights within their bounds, and lets those between them make up the budget. */
    private double[] tidy(double[] weights) {
        double missing = 1;
        for (double weight : clip(weights)) {
            missing -= weight;
        }
        for (int asset = 0; asset < weights.length && Math.abs(missing) > DUST; asset++) {
            double least = problem.constraints().lowerBound(asset);
            if (weights[asset] > least && weights[asset] < compiled.most(asset)) {
                double moved = Math.max(least, Math.min(compiled.most(asset), weights[asset] + missing));
                missing -= moved - weights[asset];
                weights[asset] = moved;
            }
        }
        return weights;
    }

    @Override
    public CostBound leastCost(double[] prices, double shiftPrice, double @Nullable [] rowPrices) {
        double[] costs = polytope.variablePrices(prices, shiftPrice);
        Relaxation relaxation = new Relaxation(polytope, costs, rowPrices);
        return new CostBound(
                relaxation.value() + polytope.periods() * polytope.fixedCost + shiftPrice * polytope.fixedShift,
                TOLERANCE * relaxation.totalPrice(),
                compiled.ownPrice(compiled.floorRow, relaxation.rowPrices()));
    }
}
