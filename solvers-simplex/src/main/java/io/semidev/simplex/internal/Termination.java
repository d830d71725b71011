package io.semidev.simplex.internal;

import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import org.jspecify.annotations.Nullable;

/** Decides how long each round of pivots lasts, and when the method has run out of progress, work or time. */
final class Termination {
    /** While many variables wait outside, a round ends once its edges have flattened to this share of its first. */
    private static final double EARLY_ROUND_END = 0.1;

    /** Edges flatter than this share of the tolerance cannot matter to the gap. */
    private static final double FLAT_EDGE_SHARE = 1e-2;

    /** Each fruitless refactorisation looks at edges this much flatter, down to rounding noise. */
    private static final double TIGHTENING = 1e-2;

    private static final double FLATTEST_EDGE = 1e-15;

    /** Rounds in a row without progress after which the method gives up. */
    private static final int MAX_IDLE_ROUNDS = 30;

    /** Far more pivots per row and column than any sound run takes. */
    private static final long PIVOTS_PER_DIMENSION = 1000;

    /** Building a basis of k variables and pivoting on it takes at least this many times k³. */
    private static final double WORK_PER_CUBE = 5;

    /** A variable that joins a basis takes about this many pivots, each of which reads the basis about this many times. */
    private static final double PIVOTS_PER_ARRIVAL = 6;

    private static final double SWEEPS_PER_PIVOT = 4;

    final long pivotLimit;

    private final Run run;
    private final double allowance;
    private final double workLimit;
    private double flatShare;
    private double earlyEnd;
    private double lastGap = Double.POSITIVE_INFINITY;
    private int idleRounds;

    Termination(Run run, double allowance) {
        this.run = run;
        this.allowance = allowance;
        workLimit = run.algebra().work() + allowance;
        pivotLimit = run.iterations()
                + PIVOTS_PER_DIMENSION
                        * ((long) run.data().periods() + run.data().assets());
        flatShare = FLAT_EDGE_SHARE * run.settings().tolerance();
    }

    /** The steepness below which an edge cannot matter. */
    double flatEdge() {
        return flatShare * run.data().periods();
    }

    /** The steepness at which the coming round ends. */
    double roundEnd() {
        return Math.max(earlyEnd, flatEdge());
    }

    void planRound(double steepest, boolean manyWaiting) {
        earlyEnd = manyWaiting ? EARLY_ROUND_END * steepest : 0;
    }

    /** For when every edge looks flat, and yet the gap is open. */
    void lookCloser() {
        flatShare = Math.max(FLATTEST_EDGE, flatShare * TIGHTENING);
    }

    /** Ends a round that left the gap open, and says why the method must stop, or null if it may go on. */
    @Nullable
    Stop endRound() {
        // The relative gap stays at 1 for as long as the bound is zero.
        double gap = run.certifier().objective() - run.certifier().lowerBound();
        idleRounds = gap < lastGap ? 0 : idleRounds + 1;
        lastGap = gap;
        Stop limit = run.limitReached(pivotLimit);
        return limit == null && (idleRounds > MAX_IDLE_ROUNDS || run.algebra().work() > workLimit)
                ? Stop.STALLED
                : limit;
    }

    boolean affords(int basisSize) {
        // An asset's long and short variables can both be free for a while, but not in the end.
        double size = Math.min(basisSize, run.data().assets() + 1);
        return WORK_PER_CUBE * size * size * size <= allowance;
    }

    /** Whether the work that is left would bring so many more variables into a basis. Only links let it outgrow the periods. */
    boolean affordsGrowth(int basisSize, int improving) {
        double periods = run.data().periods();
        double size = Math.min(
                basisSize + improving, periods + run.set().polytope().rows.count());
        double workPerPivot = size * (periods + SWEEPS_PER_PIVOT * size);
        return PIVOTS_PER_ARRIVAL * (size - basisSize) * workPerPivot
                <= workLimit - run.algebra().work();
    }

    boolean isWithinLimits() {
        return run.limitReached(pivotLimit) == null && run.algebra().work() < workLimit;
    }

    /** Whether the last round left the gap as it was. */
    boolean isIdle() {
        return idleRounds > 0;
    }
}
