package io.semidev.portfolio;

import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.internal.Checks;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.Vertex;
import io.semidev.core.internal.linalg.Algebra;
import io.semidev.core.internal.linalg.KernelProvider;
import io.semidev.core.internal.risk.Risk;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import java.util.OptionalInt;

/**
 * A distribution within the radius under which a portfolio's lower semi-deviation is greatest. It is the sample, with
 * some of one period's probability moved to a point where every asset's return differs by the same {@link #shift()}. Under the l1 norm only that of one {@link #asset()} does.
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

    private WorstCaseDistribution(
            int period, double mass, double shift, double risk, boolean attained, OptionalInt asset) {
        this.asset = asset;
        this.period = period;
        this.mass = mass;
        this.shift = shift;
        this.risk = risk;
        this.attained = attained;
    }

    /**
     * The worst case of any long-only, fully invested portfolio.
     *
     * @throws IllegalArgumentException if the weights are not such a portfolio of the sample's assets
     */
    public static WorstCaseDistribution of(Sample sample, double[] weights, double radius) {
        return of(sample, weights, radius, Norm.MAX);
    }

    /** The same under either norm. */
    public static WorstCaseDistribution of(Sample sample, double[] weights, double radius, Norm norm) {
        FeasibleSet portfolios = FeasibleSet.of(Problem.of(sample, radius)).orElseThrow();
        if (weights.length != sample.assets() || !portfolios.contains(weights)) {
            throw AllocationCode.NOT_A_PORTFOLIO.refuse(sample.assets());
        }
        Algebra algebra = Algebra.of(Settings.defaults());
        double[] deviations = new double[sample.periods()];
        algebra.times(sample.internal().columns(), weights.length, weights, deviations);
        OptionalInt asset = norm == Norm.MAX
                ? OptionalInt.empty()
                : OptionalInt.of(Vertex.dearest(weights, 1).marginalAsset());
        return ofDeviations(deviations, radius, norm.shift(radius, weights), asset);
    }

    /** The worst case of one asset held alone. */
    public static WorstCaseDistribution ofAsset(Sample sample, int asset, double radius) {
        Checks.radius(radius);
        return ofDeviations(sample.internal().columns()[asset], radius, radius, OptionalInt.empty());
    }

    private static WorstCaseDistribution ofDeviations(
            double[] deviations, double radius, double reach, OptionalInt asset) {
        Risk risk = Risk.of(deviations, reach, KernelProvider.create(false));
        // Either the best period rises and lifts the mean, or the worst one falls and drags it down.
        boolean upwards = risk.upside() > risk.downside();
        int period = (upwards ? Vertex.cheapest(deviations, 1) : Vertex.dearest(deviations, 1)).marginalAsset();
        boolean attained = upwards || radius == 0 || deviations[period] >= reach;
        double mass = (attained ? 1 : VANISHING_SHARE) / deviations.length;
        return new WorstCaseDistribution(
                period, mass, (upwards ? radius : -radius) / mass, risk.worstCase(), attained, asset);
    }

    /** The period that moves, counted from 0. */
    public int period() {
        return period;
    }

    /** The probability that moves: the period's whole 1/N if the worst case is attained. */
    public double mass() {
        return mass;
    }

    /** The one asset whose return moves, which is the largest holding; empty if all of them move. */
    public OptionalInt asset() {
        return asset;
    }

    /** What is added to each return that moves. Its size times the mass is the radius. */
    public double shift() {
        return shift;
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
