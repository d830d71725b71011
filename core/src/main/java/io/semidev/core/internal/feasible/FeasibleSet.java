package io.semidev.core.internal.feasible;

import io.semidev.core.UnsolvedException;
import io.semidev.core.internal.CostBound;
import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.Multipliers;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The portfolios that a problem allows. It always knows one of them, and a problem is said to have none only with a proof.
 * Not thread-safe.
 *
 * <p>{@link StatedLimits} judges all weights, {@link Refutation} all proofs, and {@link LagrangianBound} gives all bounds.
 * {@link FeasibilitySearch} proposes the weights and proofs. For a plain problem {@link PlainShape} proposes first, since it needs no
 * LP.
 */
public final class FeasibleSet {
    /** What rounding leaves between a weight and its bound at a degenerate vertex. */
    public static final double DUST = 1e-14;

    /** How far a restriction may be missed, in its unit. */
    public static final double TOLERANCE = StatedLimits.TOLERANCE;

    private final StatedLimits limits;
    private final Deadline deadline;
    private final @Nullable PlainShape shape;
    private @Nullable FeasibilitySearch search;

    /** The weights that proved the set not empty. */
    private double[] feasible = {};

    /** Whether they are the initial vertex, or else the hint that they were the nearest to, if any. */
    private boolean isInitialVertex;

    private double @Nullable [] feasibleHint;

    private FeasibleSet(Restrictions problem, Deadline deadline) {
        this.limits = new StatedLimits(problem);
        this.deadline = deadline;
        this.shape = problem.isPlain() ? PlainShape.of(limits) : null;
    }

    /**
     * The problem's set, or empty if it is proved to allow no portfolio.
     *
     * @throws UnsolvedException if neither a portfolio nor a proof is found
     */
    public static Optional<FeasibleSet> of(Restrictions problem) {
        return of(problem, null, Deadline.onInterrupt());
    }

    /** The same, where {@code hint} is probably near a feasible point. The deadline also holds for all later searches in the set. */
    public static Optional<FeasibleSet> of(Restrictions problem, double @Nullable [] hint, Deadline deadline) {
        FeasibleSet set = new FeasibleSet(problem, deadline);
        return set.findFeasiblePoint(hint) == null ? Optional.of(set) : Optional.empty();
    }

    /** The proof on which {@link #of} rests when it is empty. */
    public static Optional<Multipliers> proofOfEmptiness(Restrictions problem) {
        return Optional.ofNullable(new FeasibleSet(problem, Deadline.onInterrupt()).findFeasiblePoint(null));
    }

    /**
     * The portfolio of highest mean; empty if the set is.
     *
     * @throws UnsolvedException if neither that nor a proof is found
     */
    public static Optional<double[]> maxMean(Restrictions problem, Deadline deadline) {
        FeasibleSet set = new FeasibleSet(problem, deadline);
        double[] maxMean =
                set.shape != null ? set.shape.maxMeanVertex() : set.search().maxMean();
        if (maxMean != null && set.contains(maxMean)) {
            return Optional.of(maxMean);
        }
        if (set.findFeasiblePoint(null) != null) {
            return Optional.empty();
        }
        throw set.search().failure();
    }

    /** Returns null once it has a feasible point, and otherwise the proof. A hint can spare the full search, but never overrules it with "empty". */
    private @Nullable Multipliers findFeasiblePoint(double @Nullable [] hint) {
        double[] quick = shape != null ? feasibleIn(shape) : hint != null ? feasibleNear(hint) : null;
        if (quick != null) {
            feasible = quick;
            feasibleHint = shape != null ? null : hint;
            return null;
        }
        FeasibilitySearch.Finding finding = search().initialVertex();
        if (finding.proof() != null) {
            return finding.proof();
        }
        // Where enormous means cancel, rounding can put a corner below a floor that has room to spare.
        double[] found = finding.feasible() != null ? finding.feasible() : search().maxMean();
        if (found == null) {
            throw search().failure();
        }
        feasible = found;
        isInitialVertex = finding.feasible() != null;
        return null;
    }

    private double @Nullable [] feasibleIn(PlainShape plain) {
        double[] maxMean = plain.maxMeanVertex();
        return plain.reachesFloor() && contains(maxMean) ? maxMean : null;
    }

    private double @Nullable [] feasibleNear(double[] hint) {
        return contains(hint) ? hint : search().nearest(hint);
    }

    private FeasibilitySearch search() {
        if (search == null) {
            search = new FeasibilitySearch(limits, deadline);
        }
        return search;
    }

    /** The set in the form that methods work on. */
    public Polytope polytope() {
        return shape != null ? shape.polytope() : search().formulation.polytope;
    }

    /** For the methods that take only plain problems. */
    public PlainShape plainShape() {
        return Objects.requireNonNull(shape, "only a plain problem has this shape");
    }

    public Deadline deadline() {
        return deadline;
    }

    public boolean contains(double[] weights) {
        return limits.admit(weights);
    }

    /** A new array with some feasible point, at no cost. */
    public double[] feasiblePoint() {
        return feasible.clone();
    }

    /** A feasible point: the weights themselves if they are one, otherwise a new array, which is close to them unless the search fails. */
    public double[] repair(double[] weights) {
        if (contains(weights)) {
            return weights;
        }
        double[] moved = shape != null ? shape.rescale(weights) : limits.tidy(weights);
        if (contains(moved)) {
            return moved;
        }
        double[] projected = shape != null ? shape.project(moved) : null;
        return projected != null && contains(projected) ? projected : orFeasiblePoint(search().nearest(weights));
    }

    /** A corner whose assets have little risk on their own: a cold start. */
    public double[] initialVertex() {
        if (isInitialVertex) {
            return feasiblePoint();
        }
        return shape != null
                ? repair(shape.initialVertex())
                : orFeasiblePoint(search().initialVertex().feasible());
    }

    /** A feasible point near these weights that holds few other assets: a warm start for a vertex method. */
    public double[] sparseNear(double[] weights) {
        if (Arrays.equals(weights, feasibleHint)) {
            return feasiblePoint();
        }
        return repair(shape == null || contains(weights) ? weights : shape.liftOntoFloor(weights));
    }

    private double[] orFeasiblePoint(double @Nullable [] found) {
        return found != null ? found : feasiblePoint();
    }

    /**
     * Bounds pricesᵀx + N · penalty + shiftPrice · δ from below, for any prices between the lowest and the highest.
     *
     * @param rowPrices multipliers of the polytope's rows, which may spare a search for the best; any give a valid bound
     */
    public CostBound leastCost(double[] lowest, double[] highest, double shiftPrice, double @Nullable [] rowPrices) {
        Polytope polytope = polytope();
        double[] costs = polytope.leastPrices(lowest, highest, shiftPrice);
        LagrangianBound lagrangian =
                new LagrangianBound(polytope, costs, rowPrices != null ? rowPrices : bestRowPrices(costs));
        double floorMultiplier = shape != null
                ? shape.floorPrice(lagrangian.rowPrices())
                : search().formulation.ownPrice(search().formulation.floorRow, lagrangian.rowPrices());
        return new CostBound(
                lagrangian.value() + polytope.periods() * polytope.fixedCost + shiftPrice * polytope.fixedShift,
                StatedLimits.TOLERANCE * (lagrangian.totalPrice() + floorMultiplier * limits.floorUnit()),
                floorMultiplier,
                lagrangian.rowPrices());
    }

    /** The prices of the polytope's rows that give these costs of its variables the highest bound; zeros if the search fails. */
    public double[] bestRowPrices(double[] costs) {
        if (shape != null) {
            return shape.bestRowPrices(costs);
        }
        return LagrangianBound.bestPrices(polytope(), costs, deadline)
                .orElseGet(() -> new double[polytope().rows.count()]);
    }

    /** The prices of the rows behind a {@link #leastCost} as multipliers of the restrictions, per period. The problem must not be plain. */
    public Multipliers multipliers(double[] rowPrices, double shiftPrice) {
        Formulation formulation = search().formulation;
        int periods = formulation.polytope.periods();
        double[] byRow = new double[formulation.polytope.rows.count()];
        for (int row = 0; row < rowPrices.length; row++) {
            byRow[row] = rowPrices[row] / periods;
        }
        // The costs of the sales differ from the trade penalty by a multiple of the budget.
        byRow[Polytope.BUDGET] += limits.constraints.tradePenalty();
        if (rowPrices.length == 0 && limits.hasPeak() && !limits.constraints.hasCash()) {
            // The least shift is that of equal weights.
            double share = limits.problem.radius() / limits.data.assets();
            byRow[Polytope.BUDGET] += share;
            Arrays.fill(byRow, formulation.polytope.limitRows, byRow.length, -share);
        }
        return formulation.multipliers(byRow, shiftPrice / periods);
    }
}
