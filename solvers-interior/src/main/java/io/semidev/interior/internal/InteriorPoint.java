package io.semidev.interior.internal;

import io.semidev.core.internal.risk.Gap;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.interior.internal.Iterate.Direction;
import io.semidev.simplex.internal.SimplexMethod;

/**
 * Mehrotra's predictor-corrector method. An iterate holds a little of every asset, so near the end each one is projected onto the optimal face, and that
 * point goes to the certificate with the method's own multipliers.
 */
public final class InteriorPoint {
    private static final int USUAL_STEPS = 16;
    private static final int MAX_STEPS = 100;

    /** The Gram kernel is this many times as fast as a pivot's loops, and a step's other work on one variable takes as long as this many multiply-adds. */
    private static final double GRAM_SPEED = 2;

    private static final double WORK_PER_VARIABLE = 600;

    /** A larger basis leaves the cache, and its pivots get up to this many times slower. */
    private static final double CACHED_BASIS = 400;

    private static final double UNCACHED_SLOWDOWN = 2;

    /** A step goes this share of the way to the nearest bound. */
    private static final double STEP_SHARE = 0.999;

    /** The projection gains about this factor on the iterate's own gap. */
    private static final double PROJECTION_GAIN = 100;

    /** Below this gap the Newton system needs iterative refinement, and below the next it has no digits left. */
    private static final double ILL_CONDITIONED = 1e-6;

    private static final double EXHAUSTED = 1e-13;

    private InteriorPoint() {}

    /** About what a run costs, in the multiply-adds of pivots that take as long. */
    public static double expectedWork(Run run) {
        double shorter =
                Math.min(run.data().periods(), run.data().assets()) + run.set().polytope().limitRows;
        double factor = shorter * (run.data().cells() / 2.0 + shorter * shorter / 6);
        double variables = run.set().polytope().variables()
                + run.set().polytope().rows.count()
                + (run.balancesTerms() ? 3.0 : 2.0) * run.data().periods();
        double speed = GRAM_SPEED * Math.max(1, Math.min(shorter / CACHED_BASIS, UNCACHED_SLOWDOWN));
        return USUAL_STEPS * (factor / speed + WORK_PER_VARIABLE * variables);
    }

    /** Where limits leave no interior, rounding can stall the steps. Pivots then finish from the best point so far. */
    public static Stop minimise(Run run) {
        Stop stop = iterate(run);
        return stop == Stop.STALLED ? SimplexMethod.minimise(run) : stop;
    }

    private static Stop iterate(Run run) {
        StandardForm form = new StandardForm(run);
        KktSystem system = new KktSystem(form, run.algebra());
        Iterate iterate = new Iterate(form);
        iterate.approachRows(system);
        double leastScale = Gap.floor(run.problem()) > 0 ? Gap.floor(run.problem()) : 1;
        for (int step = 0; ; step++) {
            double complementarity = iterate.complementarity();
            double gap = complementarity / form.periods / Math.max(leastScale, form.objective(iterate.x));
            Stop limit = step < MAX_STEPS && gap > EXHAUSTED ? run.limitReached(Long.MAX_VALUE) : Stop.STALLED;
            if (limit != null) {
                return limit;
            }
            system.factor(iterate.scaling());
            Direction predictor = iterate.towards(0, null, system, false);
            if (gap < PROJECTION_GAIN * run.settings().tolerance()) {
                double[] prices = iterate.pricesAfter(predictor);
                run.certifier().offerWeights(form.weights(iterate.onFace(predictor, system)));
                run.certifier().offerSlopes(form.slopes(prices), form.rowPrices(prices), null);
            }
            run.countIterations(1);
            if (run.certified()) {
                return Stop.CONVERGED;
            }
            double progress = iterate.complementarityAfter(predictor) / complementarity;
            double centring = progress * progress * progress;
            iterate.advance(
                    iterate.towards(centring * complementarity, predictor, system, gap < ILL_CONDITIONED), STEP_SHARE);
        }
    }
}
