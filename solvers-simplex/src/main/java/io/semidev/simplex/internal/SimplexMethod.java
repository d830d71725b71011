package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.solve.Run;
import io.semidev.core.internal.solve.Sieve;
import io.semidev.core.internal.solve.Stop;
import java.util.Arrays;

/**
 * The primal simplex method on a basis of k variables and k tight rows and hinges. It pivots on a working set, and between
 * rounds of pivots it certifies the point and lets the sieve renew that set. docs/vocabulary.md defines these terms.
 */
public final class SimplexMethod {
    /** Up to this many variables, all of them are in the working set from the start. */
    private static final int SMALL_UNIVERSE = 32;

    /** The fewest variables that a round brings in. */
    private static final int LEAST_ARRIVALS = 16;

    /** Near the optimum few variables improve, and only those close behind them are worth bringing in. */
    private static final int ARRIVALS_PER_IMPROVING = 3;

    /** Resting variables kept in the working set, per variable that a round brings in. */
    private static final double RESTING_PER_ARRIVAL = 1.5;

    private final Workshop shop;
    private final Run run;
    private final Polytope polytope;
    private final Sieve sieve;
    private final Pricing pricing;
    private final Pace pace;

    /** By variable and by period: where the method stands. They are taken over from its start. */
    private final double[] point;

    private final double[] slopes;
    private Weighing weighing;

    private final Band band;
    private final Start start;

    private SimplexMethod(Workshop shop, Start start) {
        this.shop = shop;
        this.start = start;
        run = shop.run;
        polytope = run.set().polytope();
        sieve = shop.sieve();
        pricing = shop.pricing();
        pace = shop.pace();
        point = start.point();
        slopes = start.slopes();
        weighing = new Weighing(run, start.loss());
        band = new Band(run, point, slopes);
    }

    /** Runs until the gap closes. Its answer is a vertex. */
    public static Stop minimise(Run run) {
        return minimise(run, Openings.EARLIER_BASIS, Double.POSITIVE_INFINITY);
    }

    /** The same, but it first looks for a flat optimum, and gives up as stalled after {@code allowance} more work. */
    public static Stop attempt(Run run, double allowance) {
        return minimise(run, Openings.FLAT_SEARCH, allowance);
    }

    private static Stop minimise(Run run, Openings first, double allowance) {
        Workshop shop = new Workshop(run, allowance);
        Start start = Openings.open(shop, first);
        Stop stop = finish(shop, start);
        // Where there is an allowance, another method takes over from a warm start.
        boolean wentBad = stop == Stop.STALLED
                && (start.origin() == Start.Origin.EARLIER_BASIS
                        || start.origin() == Start.Origin.RESUMED_DESCENT
                        || (start.origin() == Start.Origin.EARLIER_ANSWER && Double.isInfinite(allowance)));
        return wentBad ? minimise(run, Openings.CALM_CORNER, allowance) : stop;
    }

    private static Stop finish(Workshop shop, Start start) {
        return start.origin() == Start.Origin.CERTIFICATE ? Stop.CONVERGED : new SimplexMethod(shop, start).iterate();
    }

    private Stop iterate() {
        Basis basis = firstBasis();
        while (true) {
            basis = descend(basis);
            boolean withinView = certifyPoint(basis);
            Stop stop = run.certified() || (withinView && priceOutside(basis)) ? Stop.CONVERGED : pace.endRound();
            if (stop != null) {
                passOn(basis, stop);
                return stop;
            }
            if (start.origin() != Start.Origin.DESCENT && isFarOff(basis)) {
                return reopenByDescent();
            }
            basis = withinView ? renew(basis) : widen(basis);
        }
    }

    /** Leaves a sound basis to the next solve of a sequence. */
    private void passOn(Basis basis, Stop stop) {
        if (run.isLive() && stop != Stop.STALLED && !basis.isBroken() && basis.working.view.isWhole()) {
            Admission.dismiss(basis, arrivals(basis));
            run.keep(SavedBasis.of(shop, basis, weighing.loss()));
        }
    }

    private Basis firstBasis() {
        if (start.basis() != null) {
            return start.basis();
        }
        boolean[] near = start.near();
        int[] all = new int[point.length <= SMALL_UNIVERSE ? point.length : 0];
        Arrays.setAll(all, variable -> variable);
        return crash(near.length > 0 ? WorkingSet.listOf(near) : all, start.rowPrices());
    }

    private Stop reopenByDescent() {
        Start here = Start.at(Start.Origin.PIVOTS, point, slopes, weighing.loss());
        return finish(shop, Openings.DESCENT.opening.open(shop, here));
    }

    /** One round of pivots, and for the exact model one more for each step of θ. */
    private Basis descend(Basis start) {
        Basis basis = start;
        pricing.descend(basis, pace.roundEnd(), pace.pivotLimit);
        for (int step = 0; step < Weighing.MAX_STEPS && !basis.isBroken() && weighing.advance(basis); step++) {
            basis.copySlopesTo(slopes);
            if (basis.hinges.hasUpside()) {
                basis.hinges.weigh(weighing.loss());
                basis.price(basis.working.view.restrictSlopes(slopes));
            } else {
                basis = refactorise(basis);
            }
            pricing.descend(basis, pace.roundEnd(), pace.pivotLimit);
        }
        return basis;
    }

    /**
     * Hands the round's point to the certifier, whose product with A also clears the residuals of rounding.
     *
     * @return whether no period outside the view has crossed a kink
     */
    private boolean certifyPoint(Basis basis) {
        basis.working.store();
        basis.copySlopesTo(slopes);
        weighing.offerBalance();
        double[] deviations = run.certifier().offerWeights(polytope.toWeights(point));
        basis.measure(deviations);
        return band.holds(deviations);
    }

    private boolean isFarOff(Basis basis) {
        return band.hasMisled() || Openings.isFarOff(shop, basis.tableau.basicCount);
    }

    /** A fresh basis on a wider band. What the search for θ has learnt held only in the old one. */
    private Basis widen(Basis basis) {
        band.widen();
        weighing = new Weighing(run, weighing.loss());
        return refactorise(basis);
    }

    /** Lets the sieve choose the next arrivals, which raises the lower bound whenever it takes a full pass. */
    private boolean priceOutside(Basis basis) {
        sieve.choose(new Sieve.Iterate(point, basis.working.members, slopes, basis.rowPrices()), arrivals(basis), true);
        if (pace.isIdle() && sieve.wasFullPass() && !run.certified()) {
            // At a degenerate vertex the basis can price its rows poorly for many pivots; the certifier can do better.
            run.certifier().offerSlopes(slopes);
        }
        return run.certified();
    }

    private int arrivals(Basis basis) {
        return Math.max(LEAST_ARRIVALS, basis.tableau.basicCount);
    }

    /** The basis of the next round: this one with the arrivals, or a fresh one if it has lost its accuracy. */
    private Basis renew(Basis basis) {
        int arrivals = arrivals(basis);
        if (!pace.isIdle()) {
            sieve.keepBest(2 * LEAST_ARRIVALS + ARRIVALS_PER_IMPROVING * sieve.improving());
        }
        // Without progress nothing is evicted, or a degenerate vertex could trade the same variables for ever.
        Admission.admit(
                basis, sieve, pace.isIdle() ? point.length : (int) (RESTING_PER_ARRIVAL * arrivals), run.algebra());
        double steepest = pricing.steepest(basis, pace.flatEdge());
        pace.planRound(steepest, sieve.improving() > arrivals / 2);
        boolean stuck = steepest == 0 && sieve.wasFullPass();
        if (stuck) {
            pace.lookCloser();
        }
        if (pace.isIdle() && !basis.working.view.isWhole()) {
            return widen(basis);
        }
        return stuck || basis.isBroken() || basis.hasDrifted() ? refactorise(basis) : basis;
    }

    /** A fresh basis at the current point and slopes. */
    private Basis refactorise(Basis basis) {
        repair();
        return crash(Arrays.copyOf(basis.working.variables, basis.working.size), new double[0]);
    }

    private Basis crash(int[] kept, double[] hintedRowPrices) {
        WorkingSet working = new WorkingSet(run, band.view(), point, kept);
        return Crash.build(run, working, weighing.loss(), slopes, hintedRowPrices);
    }

    /** Takes the rounding of many pivots out of the point, in place. */
    private void repair() {
        System.arraycopy(polytope.toPoint(run.set().repair(polytope.toWeights(point))), 0, point, 0, point.length);
    }
}
