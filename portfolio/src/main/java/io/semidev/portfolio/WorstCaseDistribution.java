package io.semidev.portfolio;

import io.semidev.core.Constraints;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.internal.Checks;
import io.semidev.core.internal.Weights;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.Vertex;
import io.semidev.core.internal.linalg.KernelProvider;
import io.semidev.core.internal.risk.Risk;
import io.semidev.core.kernels.Algebra;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * A distribution within the radius under which a portfolio's lower semi-deviation is greatest. It is the sample, with
 * some of one period's probability moved to a point where every asset's return differs by the same {@link #shift()}, or by its opposite if the asset is held short. Under the l1 norm only that of one {@link #asset()} does.
 */
public final class WorstCaseDistribution {
    /** Where the supremum is only approached, this share of the period moves; the risk falls short by about as much. */
    private static final double VANISHING_SHARE = 1e-9;

    private final int period;
    private final double mass;
    private final double shift;
    private final double risk;
    private final boolean attained;
    private final OptionalInt asset;
    private final IntUnaryOperator directions;

    private WorstCaseDistribution(
            int period,
            double mass,
            double shift,
            double risk,
            boolean attained,
            OptionalInt asset,
            IntUnaryOperator directions) {
        this.directions = directions;
        this.asset = asset;
        this.period = period;
        this.mass = mass;
        this.shift = shift;
        this.risk = risk;
        this.attained = attained;
    }

    /**
     * The worst case of any fully invested portfolio.
     *
     * @throws IllegalArgumentException if the weights are not such a portfolio of the sample's assets
     */
    public static WorstCaseDistribution of(Sample sample, double[] weights, double radius) {
        return of(sample, weights, radius, Norm.MAX);
    }

    /** The same under either norm. */
    public static WorstCaseDistribution of(Sample sample, double[] weights, double radius, Norm norm) {
        FeasibleSet portfolios = FeasibleSet.of(Problem.of(sample, radius)
                        .withConstraints(Constraints.none()
                                .withMaxShort(Weights.shortTotal(weights) > 0 ? Checks.MOST_SHORT : 0)))
                .orElseThrow();
        if (weights.length != sample.assets() || !portfolios.contains(weights)) {
            throw AllocationCode.NOT_A_PORTFOLIO.refuse(sample.assets());
        }
        return of(Problem.of(sample, radius).withNorm(norm), weights);
    }

    /** The same for weights of a problem, at its radius and in its norm. Its cash does not move. */
    public static WorstCaseDistribution of(Problem problem, double[] weights) {
        double[] deviations = new double[problem.sample().periods()];
        problem.sample().internal().times(Algebra.of(Settings.defaults()), weights, deviations);
        double[] moved = new double[weights.length];
        int cash = problem.constraints().cash();
        Arrays.setAll(moved, held -> held == cash ? 0 : weights[held]);
        OptionalInt asset = problem.norm() == Norm.MAX
                ? OptionalInt.empty()
                : OptionalInt.of(
                        Vertex.dearest(Arrays.stream(moved).map(Math::abs).toArray(), 1)
                                .marginalAsset());
        return ofDeviations(
                deviations,
                problem.radius(),
                problem.shift(weights),
                asset,
                held -> held == cash ? 0 : moved[held] < 0 ? -1 : 1);
    }

    /** The worst case of one asset held alone. */
    public static WorstCaseDistribution ofAsset(Sample sample, int asset, double radius) {
        Checks.radius(radius);
        return ofDeviations(sample.internal().columns()[asset], radius, radius, OptionalInt.empty(), held -> 1);
    }

    private static WorstCaseDistribution ofDeviations(
            double[] deviations, double radius, double reach, OptionalInt asset, IntUnaryOperator directions) {
        Risk risk = Risk.of(deviations, reach, KernelProvider.create(false));
        // Either the best period rises and lifts the mean, or the worst one falls and drags it down.
        boolean upwards = risk.upside() > risk.downside();
        int period = (upwards ? Vertex.cheapest(deviations, 1) : Vertex.dearest(deviations, 1)).marginalAsset();
        boolean attained = upwards || radius == 0 || deviations[period] >= reach;
        double mass = (attained ? 1 : VANISHING_SHARE) / deviations.length;
        return new WorstCaseDistribution(
                period, mass, (upwards ? radius : -radius) / mass, risk.worstCase(), attained, asset, directions);
    }

    /** The period that moves, counted from 0. */
    public int period() {
        return period;
    }

    /** The probability that moves: the period's whole 1/N if the worst case is attained. */
    public double mass() {
        return mass;
    }

    /** The one asset whose return moves, which is the largest position; empty if all of them move. */
    public OptionalInt asset() {
        return asset;
    }

    /** What is added to each return that moves, unless the asset is held short. Its size times the mass is the radius. */
    public double shift() {
        return shift;
    }

    /** What is added to this asset's return. */
    public double shift(int moved) {
        return asset.orElse(moved) != moved ? 0 : directions.applyAsInt(moved) * shift;
    }

    /** The supremum of the lower semi-deviation over the ball. */
    public double risk() {
        return risk;
    }

    /** False if the supremum is only approached, by moving ever less mass ever further; this is then a near point. */
    public boolean isAttained() {
        return attained;
    }
}
