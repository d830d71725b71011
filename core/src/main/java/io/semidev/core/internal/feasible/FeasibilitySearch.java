package io.semidev.core.internal.feasible;

import io.semidev.core.LinearLimit;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.Multipliers;
import io.semidev.core.kernels.Selection;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Looks for portfolios with the dual simplex method. It returns only weights and proofs that the stated limits confirm. */
final class FeasibilitySearch {
    /** Among equally short ways into the set, this share of the cost prefers the calmer assets. */
    private static final double CALM_PREFERENCE = 0.1;

    /** The assets that are tried first for a feasible point: this many, and more for each limit and each asset that the cap forces in. */
    private static final int LEAST_TRIED = 128;

    private static final int TRIED_PER_DEMAND = 8;

    /** A feasible point, or a proof that there is none. It has neither if the search failed or ran out of time. */
    @SuppressWarnings("ArrayRecordComponent")
    record Finding(double @Nullable [] feasible, @Nullable Multipliers proof) {}

    final Formulation formulation;
    private final StatedLimits limits;
    private final Polytope polytope;
    private final Deadline deadline;

    FeasibilitySearch(StatedLimits limits, Deadline deadline) {
        this.limits = limits;
        this.deadline = deadline;
        formulation = new Formulation(limits);
        polytope = formulation.polytope;
    }

    /** A corner whose assets have little risk on their own. It takes no start, so its verdict depends on the problem alone. */
    Finding initialVertex() {
        Multipliers crossing = crossing();
        if (crossing != null) {
            return new Finding(null, crossing);
        }
        double[] costs = polytope.costs.clone();
        // A price on the l1 norm's peak would make this LP spread the weights, at a step for each asset.
        Arrays.setAll(costs, variable -> polytope.signs[variable] == 0 ? 0 : costs[variable] + polytope.risk(variable));
        double[] feasible = amongCalmest(costs);
        return feasible != null ? new Finding(feasible, null) : cheapest(costs);
    }

    /** The LP over a few calm assets and the holdings usually has an answer, and is far smaller. */
    private double @Nullable [] amongCalmest(double[] costs) {
        long demands = (long) limits.limitUnits.length + Vertex.size(limits.problem.maxWeight());
        long wanted = LEAST_TRIED + TRIED_PER_DEMAND * demands;
        if (2 * wanted >= costs.length) {
            return null;
        }
        int[] calmest = new int[(int) wanted];
        Selection.smallest(costs, costs.length, calmest.length, calmest);
        double bar = costs[calmest[0]];
        double[] fallCosts = new double[costs.length];
        Arrays.fill(fallCosts, Double.POSITIVE_INFINITY);
        double[] riseCosts = fallCosts.clone();
        for (int variable = 0; variable < costs.length; variable++) {
            if (costs[variable] <= bar
                    || polytope.signs[variable] == 0
                    || limits.constraints.holding(polytope.assets[variable]) != 0) {
                riseCosts[variable] = costs[variable];
            }
        }
        return confirmed(Landing.of(polytope, polytope.lower, fallCosts, riseCosts, deadline));
    }

    /** The feasible point of highest mean, or null. */
    double @Nullable [] maxMean() {
        double[] costs = new double[polytope.variables()];
        Arrays.setAll(costs, variable -> -polytope.columnPrice(variable, limits.data.means()));
        return cheapest(costs).feasible;
    }

    /** The feasible point with the least sum of changes, or null. */
    double @Nullable [] nearest(double[] weights) {
        double typicalRisk = limits.data.typicalSemiDeviation();
        double[] point = polytope.toPoint(limits.clip(weights, FeasibleSet.DUST));
        double[] fallCosts = new double[point.length];
        double[] riseCosts = new double[point.length];
        for (int variable = 0; variable < point.length; variable++) {
            double risk = polytope.signs[variable] == 0 ? 0 : polytope.risk(variable);
            double leaning = CALM_PREFERENCE * risk / (risk + typicalRisk);
            fallCosts[variable] = 1 - leaning;
            // Adding to what is held already keeps the portfolio as small as it was.
            riseCosts[variable] = leaning + (point[variable] > polytope.lower[variable] ? 1 : 2);
        }
        return confirmed(Landing.of(polytope, point, fallCosts, riseCosts, deadline));
    }

    private Finding cheapest(double[] costs) {
        DualSimplex program = DualSimplex.over(polytope, costs);
        return switch (program.solve(deadline)) {
            case SOLVED -> new Finding(confirmed(program.point()), null);
            case CONFLICT -> {
                Multipliers proof = formulation.multipliers(program.conflict(), 0);
                yield new Finding(null, Refutation.holds(limits, proof) ? proof : null);
            }
            case GAVE_UP -> new Finding(null, null);
        };
    }

    /** Tidying moves weights by rounding alone, but a row with an enormous entry can magnify that. */
    private double @Nullable [] confirmed(double @Nullable [] point) {
        if (point == null) {
            return null;
        }
        double[] weights = polytope.toWeights(point);
        double[] tidied = limits.tidy(weights);
        if (limits.admit(tidied)) {
            return tidied;
        }
        double[] clipped = limits.clip(weights, 0);
        return limits.admit(clipped) ? clipped : null;
    }

    /** The proof for bounds or ends of a limit that are the wrong way round, which no polytope can hold; or null. */
    private @Nullable Multipliers crossing() {
        double[] ends = new double[limits.limitUnits.length];
        boolean crossed = false;
        for (int asset = 0; asset < polytope.assetCount; asset++) {
            crossed |= limits.least(asset) > limits.most(asset);
        }
        for (int index = 0; index < ends.length && !crossed; index++) {
            LinearLimit limit = limits.constraints.limits().get(index);
            crossed = limit.least() - limit.most() > StatedLimits.MOST_GIVE * limits.limitUnits[index];
            ends[index] = crossed ? 1 : 0;
        }
        if (!crossed) {
            return null;
        }
        Multipliers proof = new Multipliers(0, ends, ends, 0, 0, new double[polytope.assetCount], 0, 0);
        return Refutation.holds(limits, proof) ? proof : null;
    }

    /** Why the searches so far have found neither a feasible point nor a proof. */
    UnsolvedException failure() {
        return deadline.hasStopped()
                ? new UnsolvedException(Status.TIME_LIMIT, CoreCode.NO_PORTFOLIO_IN_TIME.of())
                : new UnsolvedException(Status.FAILED, CoreCode.UNDECIDED_LIMITS.of());
    }
}
