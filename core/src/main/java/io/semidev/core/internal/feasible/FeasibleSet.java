package io.semidev.core.internal.feasible;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The portfolios that a problem allows. Never empty, and immutable. */
public abstract sealed class FeasibleSet permits PlainSet, MandateSet {
    /** What rounding leaves between a weight and its bound at a degenerate vertex. */
    public static final double DUST = 1e-14;

    /** How far the weights may miss a sum of 1. */
    static final double BUDGET_TOLERANCE = 1e-12;

    /** The problem's set, or empty if it allows no portfolio. */
    public static Optional<FeasibleSet> of(Restrictions problem) {
        return of(problem, null);
    }

    /** The same, where {@code hint} is probably near a member, which can spare the search for one. */
    public static Optional<FeasibleSet> of(Restrictions problem, double @Nullable [] hint) {
        return Optional.ofNullable(problem.isPlain() ? PlainSet.create(problem) : MandateSet.create(problem, hint));
    }

    /** The highest mean in the problem's set; empty if the set is. */
    public static OptionalDouble bestMean(Restrictions problem) {
        return problem.isPlain()
                ? PlainSet.bestMean(problem.sample().internal().means(), problem.maxWeight())
                : MandateSet.highestMean(problem);
    }

    public abstract int assets();

    /** The set in the form that methods work on. */
    public abstract Polytope polytope();

    public abstract boolean contains(double[] weights);

    /**
     * A member: the weights themselves if they are one, otherwise a new array close to them.
     *
     * @throws NumericalFailure if none is found
     */
    public final double[] repair(double[] weights) {
        if (contains(weights)) {
            return weights;
        }
        double[] moved = moveInside(weights);
        if (!contains(moved)) {
            throw new NumericalFailure("no weights were found that meet the limits to within rounding");
        }
        return moved;
    }

    abstract double[] moveInside(double[] outside);

    /** A corner whose assets have little risk on their own: a cold start. */
    public abstract double[] calmCorner();

    /** A member near these weights that holds few other assets: a warm start for a vertex method. */
    public abstract double[] sparseNear(double[] weights);

    /**
     * Bounds pricesᵀx + N · penalty + shiftPrice · δ from below.
     *
     * @param rowPrices multipliers of the polytope's rows, which may spare a search for the best; any give a valid bound
     */
    public abstract CostBound leastCost(double[] prices, double shiftPrice, double @Nullable [] rowPrices);
}
