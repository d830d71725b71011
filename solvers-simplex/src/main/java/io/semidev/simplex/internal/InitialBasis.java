package io.semidev.simplex.internal;

import io.semidev.core.Problem;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;
import io.semidev.simplex.internal.Start.Origin;
import io.semidev.simplex.internal.basis.Basis;
import io.semidev.simplex.internal.descent.Approach;
import org.jspecify.annotations.Nullable;

/** Where the pivots begin: at the last solve's basis, at an earlier answer or at a vertex, and after a descent if that pays. */
final class InitialBasis {
    /** Shorter columns stay in cache, where pivots on all periods follow a sequence of solves faster than a band does. */
    private static final int TALL_PERIODS = 2000;

    /** From this length on, Newton's method pays on more than these few assets, unless the basis stays small. */
    private static final int LONG_PERIODS = 500;

    private static final int FEW_ASSETS = 16;

    /** Assets diversify if an even mix of this many keeps less than this share of their risk. */
    private static final int MIXED_ASSETS = 12;

    private static final double DIVERSIFIED = 0.72;

    /** Beyond this many crossings, Newton's method mends an earlier answer faster than pivots do. */
    private static final int STALE_CROSSINGS = 20;

    /** A search fixes so few weights at once, and its basis stays useful. */
    private static final int FEW_CUT = 5;

    private InitialBasis() {}

    /** The best start that the run has. */
    static Start warm(Workspace workspace) {
        Run run = workspace.run;
        if (run.start()
                .filter(earlier -> isCutDown(earlier.weights(), run.problem()))
                .isPresent()) {
            return cold(workspace);
        }
        Start start = run.earlierBasis() instanceof SavedBasis saved && saved.fits(run) && !isTall(run)
                ? BasisStart.from(saved, workspace)
                : null;
        if (start != null) {
            return start;
        }
        start = run.start().map(earlier -> atAnswer(run, earlier)).orElse(null);
        if (start == null) {
            // A dense answer is no start for pivots, but a flat one often stays optimal.
            return run.start().isPresent() && BasisStart.isStillOptimal(run)
                    ? Start.withoutPoint(Origin.CERTIFICATE, run.loss())
                    : cold(workspace);
        }
        return isTall(run) && isStale(run, start) ? descended(workspace, start) : start;
    }

    /** Whether new bounds take most of an earlier portfolio away, from many of its assets. */
    private static boolean isCutDown(double[] weights, Problem problem) {
        double lost = 0;
        int cut = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            double weight = weights[asset];
            double beyond = weight == 0
                    ? 0
                    : Math.max(
                            weight - problem.upperBound(asset),
                            problem.constraints().lowerBound(asset) - weight);
            lost += Math.max(0, beyond);
            cut += beyond > 0 ? 1 : 0;
        }
        return lost > 0.5 && cut > FEW_CUT;
    }

    /** From a vertex whose assets have little risk on their own, with no hint of the slopes. */
    static Start cold(Workspace workspace) {
        Run run = workspace.run;
        Start start = Start.at(
                Origin.VERTEX,
                run.set().polytope().toPoint(run.set().initialVertex()),
                new double[run.data().periods()],
                run.loss());
        return start.point().length > Approach.FIRST_ASSETS || workspace.isSmooth()
                ? descended(workspace, start)
                : start;
    }

    private static Start descended(Workspace workspace, Start start) {
        return workspace.termination().isWithinLimits() ? DescentStart.from(start, workspace) : start;
    }

    /** An earlier answer, moved into this problem's set; null if it is far from any vertex. */
    private static @Nullable Start atAnswer(Run run, WarmStart earlier) {
        Polytope polytope = run.set().polytope();
        double[] weights = earlier.weights();
        if (!isNearVertex(polytope, polytope.toPoint(weights))) {
            return null;
        }
        double[] slopes = Loss.toSlopes(earlier.duals());
        return Start.at(
                Origin.EARLIER_ANSWER,
                polytope.toPoint(run.set().sparseNear(weights)),
                slopes,
                run.balancesTerms() ? run.loss().fittedTo(slopes) : run.loss());
    }

    /** Each free variable beyond what a vertex can have would cost a pivot. */
    private static boolean isNearVertex(Polytope polytope, double[] point) {
        int held = 0;
        int free = 0;
        for (int variable = 0; variable < point.length; variable++) {
            held += point[variable] > 0 ? 1 : 0;
            free += polytope.isFree(variable, point[variable]) ? 1 : 0;
        }
        return held > 0 && free <= 2L * polytope.periods() + polytope.rows.count();
    }

    static boolean isTall(Run run) {
        return run.data().periods() >= Math.max(TALL_PERIODS, run.data().assets());
    }

    /** Whether so many periods will be near their kinks that the risk is all but smooth. */
    static boolean isSmooth(Run run) {
        Deviations data = run.data();
        return isTall(run)
                || (data.periods() >= Math.max(LONG_PERIODS, data.assets())
                        && data.assets() > FEW_ASSETS
                        && diversifies(run));
    }

    /** Assets that move as one, such as portfolios of one market, leave few in the optimum. */
    private static boolean diversifies(Run run) {
        Deviations data = run.data();
        double[] weights = new double[data.assets()];
        double ownRisks = 0;
        for (int draw = 0; draw < MIXED_ASSETS; draw++) {
            int asset = draw * data.assets() / MIXED_ASSETS;
            weights[asset] = 1;
            ownRisks += data.semiDeviations()[asset];
        }
        double[] mix = new double[data.periods()];
        data.times(run.algebra(), weights, mix);
        return run.algebra().kernels().hingeSum(mix, 1, 0) < DIVERSIFIED * ownRisks * mix.length;
    }

    /** Whether many periods have crossed a kink since the answer was found. */
    private static boolean isStale(Run run, Start start) {
        Polytope polytope = run.set().polytope();
        double[] deviations = run.certifier().offerWeights(polytope.toWeights(start.point()));
        Loss loss = new Loss(polytope.shift(start.point()), start.loss().downside());
        double fullJump = 0.99 * Math.max(loss.downside(), loss.upside());
        int crossed = 0;
        for (int period = 0; period < deviations.length; period++) {
            crossed += Math.abs(loss.slope(deviations[period]) - start.slopes()[period]) > fullJump ? 1 : 0;
        }
        return crossed > STALE_CROSSINGS;
    }

    /** Whether so many variables wait to enter a large basis that pivots would be the slow way. A descent cannot keep to many rows. */
    static boolean isFarOff(Workspace workspace, int basisSize) {
        return basisSize >= Math.max(Basis.LARGE, workspace.run.set().polytope().limitRows)
                && workspace.partialPricing().improving() > basisSize;
    }
}
