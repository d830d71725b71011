package io.semidev.simplex.internal;

import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;
import io.semidev.simplex.internal.Start.Origin;
import io.semidev.simplex.internal.descent.Approach;
import io.semidev.solvers.FlatSearch;

/** The openings, in the order in which they are tried, and the one place that says when each is taken. */
enum InitialBases {
    FLAT_SEARCH(new FlatStart()),
    EARLIER_BASIS(new BasisStart()),
    WARM_START(new WeightsStart()),
    INITIAL_VERTEX(new VertexStart()),
    DESCENT(new DescentStart());

    private static final InitialBases[] IN_ORDER = values();

    /** Shorter columns stay in cache, where a pivot on all periods is cheap. */
    private static final int TALL_PERIODS = 2000;

    /** From this length on, Newton's method pays on more than these few assets, unless the basis stays small. */
    private static final int LONG_PERIODS = 500;

    private static final int FEW_ASSETS = 64;

    /** Assets diversify if an even mix of this many keeps less than this share of their risk. */
    private static final int MIXED_ASSETS = 12;

    private static final double DIVERSIFIED = 0.72;

    /** Beyond this many crossings, Newton's method mends an earlier answer faster than pivots do. */
    private static final int STALE_CROSSINGS = 20;

    /** From a basis of this size on, a descent is the faster way to a distant optimum. */
    static final int LARGE_BASIS = 30;

    @SuppressWarnings("ImmutableEnumChecker") // No opening has a field.
    final InitialBasis opening;

    InitialBases(InitialBasis opening) {
        this.opening = opening;
    }

    /** Takes every opening that suits, from {@code first} on, each from where the last one ended. */
    static Start open(Workspace workspace, InitialBases first) {
        Start start = Start.withoutPoint(Origin.NOTHING, workspace.run.loss());
        for (InitialBases next : IN_ORDER) {
            if (next.compareTo(first) >= 0 && start.origin() != Origin.CERTIFICATE && next.suits(workspace, start)) {
                start = next.opening.open(workspace, start);
            }
        }
        return start;
    }

    private boolean suits(Workspace workspace, Start start) {
        Run run = workspace.run;
        return switch (this) {
            case FLAT_SEARCH -> FlatSearch.suits(run);
            case EARLIER_BASIS -> run.earlierBasis() instanceof SavedBasis saved && saved.fits(run) && !isTall(run);
            case WARM_START -> start.origin() == Origin.NOTHING && run.start().isPresent();
            case INITIAL_VERTEX -> start.origin() == Origin.NOTHING;
            case DESCENT ->
                (start.origin() == Origin.CORNER
                                ? promisesLargeBasis(run, start)
                                : start.origin() == Origin.EARLIER_ANSWER && isTall(run) && isStale(run, start))
                        && workspace.termination().isWithinLimits();
        };
    }

    static boolean isTall(Run run) {
        return run.data().periods() >= Math.max(TALL_PERIODS, run.data().assets());
    }

    private static boolean promisesLargeBasis(Run run, Start start) {
        return start.point().length > Approach.FIRST_ASSETS || isTall(run) || (isLongAndPlain(run) && diversifies(run));
    }

    private static boolean isLongAndPlain(Run run) {
        return run.data().periods() >= LONG_PERIODS
                && run.data().assets() > FEW_ASSETS
                && run.problem().isPlain();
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

    /** Whether so many variables wait to enter a large basis that pivots would be the slow way. */
    static boolean isFarOff(Workspace workspace, int basisSize) {
        return basisSize >= LARGE_BASIS && workspace.partialPricing().improving() > basisSize;
    }
}
