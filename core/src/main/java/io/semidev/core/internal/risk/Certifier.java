package io.semidev.core.internal.risk;

import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.internal.CostBound;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.Multipliers;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.LinearMinimum;
import io.semidev.core.internal.feasible.PlainShape;
import io.semidev.core.kernels.Algebra;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best feasible portfolio and the best lower bound that a solve has offered. It computes both from the data, so
 * nothing that a method believes can make an answer optimal. {@link CertifiedSolution#of} turns its gap into a status, and
 * {@link io.semidev.core.Certificate} is its front for answers from elsewhere. Not thread-safe.
 *
 * <p>For slopes s within the loss's range and v = s / N, every feasible portfolio has an objective of at least the
 * minimum over C of δ (1 − Σ|v|) + (Aᵀv)ᵀx + the trade penalty.
 */
public final class Certifier {
    private final Problem problem;
    private final Deviations data;
    private final FeasibleSet set;
    private final Algebra algebra;
    private final Loss loss;
    private final boolean exact;
    private final double gapFloor;
    private final double[] deviations;
    private final PriceBook book;

    private double[] weights = {};
    private Risk risk = Risk.UNKNOWN;
    private double penalty;
    private double objective = Double.POSITIVE_INFINITY;

    /** Empty until slopes have raised the bound. */
    private double[] slopes = {};

    private CostBound bound;

    /** Certifies the worst case if the problem's model is exact, and otherwise the risk under {@code loss}. */
    public Certifier(Problem problem, FeasibleSet set, Algebra algebra, Loss loss) {
        this.problem = problem;
        this.data = problem.sample().internal();
        this.set = set;
        this.algebra = algebra;
        this.loss = loss;
        this.exact = problem.model() == Model.EXACT;
        this.gapFloor = Gap.floor(problem);
        this.deviations = new double[data.periods()];
        this.book = new PriceBook(data, algebra);

        this.bound = plainBound();
    }

    /** The bound that needs no duals: the least shift that any portfolio has. */
    private CostBound plainBound() {
        double invested = problem.norm() == Norm.MAX ? loss.radius() : loss.radius() / data.assets();
        return new CostBound(problem.constraints().hasCash() ? 0 : invested, 0, 0, new double[0]);
    }

    /**
     * Moves the candidate into the feasible set if it is outside, and keeps a copy unless a better one is known.
     *
     * @return its deviations Ax, valid until the next call
     */
    public double[] offerWeights(double[] candidate) {
        double[] feasible = set.repair(candidate);
        data.times(algebra, feasible, deviations);
        double shift = problem.norm()
                .shift(loss.radius(), feasible, problem.constraints().cash());
        keepIfBetter(
                feasible,
                Risk.of(deviations, shift, algebra.kernels()),
                problem.constraints().penalty(feasible));
        return deviations;
    }

    /** Clips the candidate into the loss's range and keeps its bound unless a better one is known. It costs a pass. */
    public void offerSlopes(double[] candidate) {
        offerSlopes(candidate, null, null);
    }

    /**
     * The same for a method that knows its own duals. Whatever it passes, the bound is valid.
     *
     * @param rowPrices for the polytope's rows, which spare the search for the best ones; or null
     * @param bars the prices between which an asset cannot matter, so that it need not be read; or null
     */
    public void offerSlopes(double[] candidate, double @Nullable [] rowPrices, PriceBook.@Nullable Bars bars) {
        double[] clipped = clip(candidate);
        book.update(clipped, bars);
        keepIfHigher(bound(clipped, rowPrices), clipped);
    }

    /** The prices behind the last offer of slopes, so that the method need not repeat the pass. */
    public PriceBook book() {
        return book;
    }

    /** The gap that these slopes would give if only some assets existed. It hints whether a pass is worth its cost. */
    public double gapWithin(PlainShape subset, double[][] columns, double[] candidate) {
        double[] clipped = clip(candidate);
        double[] subsetPrices = new double[subset.assets()];
        algebra.transposeTimes(columns, subsetPrices.length, clipped, subsetPrices);
        double total = new LinearMinimum(subset, subsetPrices).value()
                + loss.radius() * Loss.shiftPrice(clipped, algebra.kernels());
        return Gap.excess(objective, total / clipped.length, gapFloor);
    }

    private double[] clip(double[] candidate) {
        Loss range = exact ? loss.fittedTo(candidate) : loss;
        double[] clipped = new double[candidate.length];
        for (int period = 0; period < clipped.length; period++) {
            clipped[period] = range.clipSlope(candidate[period]);
        }
        return clipped;
    }

    private CostBound bound(double[] clipped, double @Nullable [] rowPrices) {
        double shiftPrice = Loss.shiftPrice(clipped, algebra.kernels());
        if (Double.isNaN(shiftPrice)) {
            return plainBound();
        }

        // Only a short position gains from a high price.
        double[] highest = problem.constraints().maxShort() > 0 ? book.ceilings() : book.bounds();
        CostBound total = set.leastCost(book.bounds(), highest, shiftPrice, rowPrices);
        int periods = clipped.length;
        return new CostBound(
                total.value() / periods, total.slack() / periods, total.floorMultiplier() / periods, total.rowPrices());
    }

    /** Takes over what was certified for a weighted loss: no weighting of the two terms exceeds their maximum. */
    public void adopt(Certifier weighted) {
        keepIfBetter(weighted.weights, weighted.risk, weighted.penalty);
        keepIfHigher(weighted.bound, weighted.slopes);
    }

    private void keepIfBetter(double[] feasible, Risk candidate, double candidatePenalty) {
        double value = (exact ? candidate.worstCase() : candidate.weighted(loss)) + candidatePenalty;
        if (value < objective) {
            objective = value;
            risk = candidate;
            penalty = candidatePenalty;
            weights = feasible.clone();
        }
    }

    private void keepIfHigher(CostBound candidate, double[] candidateSlopes) {
        if (candidate.value() > bound.value()) {
            bound = candidate;
            slopes = candidateSlopes;
        }
    }

    /** The best portfolio, read-only; empty before the first offer. */
    public double[] weights() {
        return weights;
    }

    /** The slopes behind the best bound, read-only. */
    public double[] slopes() {
        return slopes.length > 0 ? slopes : new double[data.periods()];
    }

    public Risk risk() {
        return risk;
    }

    /** The part of the objective that is charged for trading. */
    public double penalty() {
        return penalty;
    }

    public double objective() {
        return objective;
    }

    public double lowerBound() {
        return bound.value();
    }

    public double floorMultiplier() {
        return bound.floorMultiplier();
    }

    /** Those that give the best bound together with its slopes. The problem must not be plain. */
    public Multipliers multipliers() {
        return set.multipliers(bound.rowPrices(), Loss.shiftPrice(slopes(), algebra.kernels()));
    }

    /** Whether the bound lies further above the objective than rounding and the set's tolerances explain. */
    public boolean isContradicted() {
        return Gap.contradicts(objective, bound.value() - bound.slack(), gapFloor);
    }

    /** Infinite while there is no portfolio, and after a contradiction. */
    public double gap() {
        return isContradicted() ? Double.POSITIVE_INFINITY : Gap.excess(objective, bound.value(), gapFloor);
    }
}
