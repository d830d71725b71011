package io.semidev.ppdssn.internal;

import io.semidev.core.WarmStart;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.solvers.PartialPricing;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Parameters that follow the size of the returns, so that progress does not depend on their unit. Each proximal step
 * works on the held assets and those of best reduced cost, and ends with a polish and a certificate.
 */
final class TunedVariant implements Variant {
    /** σ starts at this over N and γ at this, both for returns whose typical semi-deviation is 1. */
    private static final double FIRST_SIGMA = 1;

    private static final double FIRST_GAMMA = 2.5;

    /** Both grow slowly while assets still arrive, since long steps then cost many Newton steps, and fast after. */
    private static final double GROWTH = 1.7;

    private static final double SETTLED_GROWTH = 4;

    /** Beyond this multiple of their first values the projection loses the digits that the gap needs. */
    private static final double MAX_GROWTH = 1e8;

    /** A warm start is near the end of the path, so it skips the smallest steps. */
    private static final double WARM_GROWTH = 27;

    /** The fewest assets that join the held ones in a step. */
    private static final int LEAST_ARRIVALS = 150;

    /** A subproblem is solved once its gap is this share of its proximal terms; from 1 on, the steps can stall. */
    private static final double INEXACTNESS = 0.9;

    /** Or once its gap is this share of what the tolerance allows. */
    private static final double TOLERANCE_SHARE = 0.01;

    /** Times the gradient's norm, this keeps a Newton step within about the slopes' range. */
    private static final double DAMPING = 0.1;

    /** Relative to γ, the least regulariser with which the Woodbury form stays accurate. */
    private static final double LEAST_REGULARISER = 1e-14;

    private static final double LINEAR_TOLERANCE = 1e-2;

    /** Steps in a row without a smaller gap after which the method gives up. */
    private static final int MAX_IDLE_STEPS = 40;

    private final Run run;
    private final double typicalRisk;
    private final PartialPricing partialPricing;
    private final Polish polish;
    private final double[] weights;
    private final double[] deviations;
    private final double[] slopes;
    private final boolean[] held;

    private int heldCount;
    private double growth;
    private int idleSteps;

    TunedVariant(Run run, Optional<WarmStart> start) {
        this.run = run;
        typicalRisk = run.data().typicalSemiDeviation();
        partialPricing = new PartialPricing(run, typicalRisk);
        polish = new Polish(run);

        growth = start.isPresent() ? WARM_GROWTH : 1;
        weights = start.isPresent()
                ? run.set().repair(start.get().weights())
                : run.set().initialVertex();
        deviations = run.certifier().offerWeights(weights).clone();
        slopes = start.isPresent() ? Loss.toSlopes(start.get().duals()) : new double[deviations.length];
        Loss loss = run.loss();
        Arrays.setAll(
                slopes, period -> start.isPresent() ? loss.clipSlope(slopes[period]) : loss.slope(deviations[period]));
        held = new boolean[weights.length];
        price(slopes, 0, true);
    }

    @Override
    public void centre(Subproblem subproblem) {
        int[] assets = new int[heldCount + partialPricing.chosenCount()];
        int count = 0;
        for (int asset = 0; asset < held.length; asset++) {
            if (held[asset]) {
                assets[count++] = asset;
            }
        }
        for (int rank = 0; rank < partialPricing.chosenCount(); rank++) {
            assets[count++] = partialPricing.chosen(rank);
        }
        subproblem.useAssets(assets);
        subproblem.useSlopes(slopes);
        double sigma = growth * FIRST_SIGMA / (slopes.length * typicalRisk);
        subproblem.recentre(weights, deviations, sigma, growth * FIRST_GAMMA * typicalRisk);
    }

    @Override
    public boolean isSolved(Subproblem subproblem) {
        return subproblem.dualityGap()
                <= Math.max(TOLERANCE_SHARE * allowedLoss(), INEXACTNESS * subproblem.proximalTerms());
    }

    @Override
    public double regulariser(double gradientNorm) {
        return Math.max(DAMPING * gradientNorm, LEAST_REGULARISER * growth * typicalRisk);
    }

    @Override
    public double linearTolerance(double gradientNorm) {
        return LINEAR_TOLERANCE * gradientNorm;
    }

    @Override
    public boolean searchLine(Subproblem subproblem) {
        return LineSearch.onDerivative(subproblem);
    }

    @Override
    public @Nullable Stop conclude(Subproblem subproblem) {
        double gapBefore = run.certifier().gap();
        subproblem.copyWeightsTo(weights);
        System.arraycopy(subproblem.deviations, 0, deviations, 0, deviations.length);
        System.arraycopy(subproblem.slopes, 0, slopes, 0, slopes.length);
        run.certifier().offerWeights(weights);
        double[] best = polish.apply(subproblem) ? polish.slopes() : slopes;
        if (!run.certified()) {
            double localGap = run.certifier().gapWithin(subproblem.set, subproblem.columns, best);
            price(best, subproblem.floorPrice(), localGap <= run.settings().tolerance());
        }
        if (run.certified()) {
            return Stop.CONVERGED;
        }
        // A subproblem that Newton's method could not finish asked for too long a step.
        double factor = !isSolved(subproblem) ? 1 / GROWTH : partialPricing.improving() > 0 ? GROWTH : SETTLED_GROWTH;
        growth = Math.min(MAX_GROWTH, growth * factor);
        idleSteps = run.certifier().gap() < gapBefore ? 0 : idleSteps + 1;
        return idleSteps > MAX_IDLE_STEPS ? Stop.STALLED : null;
    }

    /** The tolerance as an amount of total loss. */
    private double allowedLoss() {
        double scale = Math.max(run.certifier().objective(), run.data().gapFloor());
        return run.settings().tolerance() * scale * slopes.length;
    }

    /** Chooses the next step's assets, and raises the lower bound if that takes a full pass. */
    private void price(double[] pricedSlopes, double floorPrice, boolean settled) {
        heldCount = 0;
        for (int asset = 0; asset < held.length; asset++) {
            held[asset] = weights[asset] > 0;
            heldCount += held[asset] ? 1 : 0;
        }
        partialPricing.choose(
                new PartialPricing.Iterate(weights, held, pricedSlopes, new double[] {Double.NaN, floorPrice}),
                Math.max(LEAST_ARRIVALS, heldCount),
                settled);
    }
}
