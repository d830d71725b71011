package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.simplex.internal.basis.Basis;
import io.semidev.simplex.internal.basis.Crash;
import io.semidev.simplex.internal.basis.Pricing;
import io.semidev.simplex.internal.basis.WorkingSet;
import io.semidev.simplex.internal.basis.WorkingSetUpdate;
import io.semidev.solvers.FlatSearch;
import io.semidev.solvers.PartialPricing;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * The primal simplex method on a basis of k variables and k tight rows and hinges. It pivots on a working set, and between
 * rounds of pivots it offers the point to the certifier and lets partial pricing renew that set. package-info.java explains these terms.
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

    private final Workspace workspace;
    private final Run run;
    private final Polytope polytope;
    private final PartialPricing partialPricing;
    private final Pricing pricing;
    private final Termination termination;

    /** By variable and by period: where the method stands. They are taken over from its start. */
    private final double[] point;

    private final double[] slopes;
    private TermWeight termWeight;

    private final Band band;
    private final Start start;

    private SimplexMethod(Workspace workspace, Start start) {
        this.workspace = workspace;
        this.start = start;
        run = workspace.run;
        polytope = run.set().polytope();
        partialPricing = workspace.partialPricing();
        pricing = workspace.pricing();
        termination = workspace.termination();
        point = start.point();
        slopes = start.slopes();
        termWeight = new TermWeight(run, start.loss());
        // A basis on a band cannot be handed on.
        boolean isAlone = !run.isLive() && start.origin() == Start.Origin.DESCENT;
        band = new Band(run, InitialBasis.isTall(run) || (isAlone && workspace.isSmooth()), point, slopes);
    }

    /** Runs until the gap closes. Its answer is a vertex. */
    public static Stop minimise(Run run) {
        return minimise(run, Double.POSITIVE_INFINITY);
    }

    /** The same, but it first looks for a flat optimum, and gives up as stalled if it needs more work than the allowance. */
    public static Stop attempt(Run run, DoubleSupplier allowance) {
        return FlatSearch.succeeds(run) ? Stop.CONVERGED : minimise(run, allowance.getAsDouble());
    }

    private static Stop minimise(Run run, double allowance) {
        Workspace workspace = new Workspace(run, allowance);
        Start start = InitialBasis.warm(workspace);
        Stop stop = solveFrom(workspace, start);
        boolean wentBad = stop == Stop.STALLED
                && start.isWarm()
                && workspace.termination().isWithinLimits()
                && workspace.termination().affords(start.basisSize(run.set().polytope()));
        if (!wentBad) {
            return stop;
        }
        Workspace fresh = new Workspace(run, allowance);
        return solveFrom(fresh, InitialBasis.cold(fresh));
    }

    private static Stop solveFrom(Workspace workspace, Start start) {
        if (start.origin() == Start.Origin.CERTIFICATE) {
            return Stop.CONVERGED;
        }
        Run run = workspace.run;
        boolean isAffordable = start.basis() != null
                || (start.origin() != Start.Origin.ABANDONED_DESCENT
                        && workspace
                                .termination()
                                .affords(start.basisSize(run.set().polytope())));
        if (isAffordable) {
            return new SimplexMethod(workspace, start).iterate();
        }
        // A flat optimum has many free variables, and needs no duals.
        double[] weights = run.set().polytope().toWeights(start.point());
        if (run.set().contains(weights)) {
            run.certifier().offerWeights(weights);
        }
        return run.certified() ? Stop.CONVERGED : Stop.STALLED;
    }

    private Stop iterate() {
        Basis basis = firstBasis();
        while (true) {
            basis = pivotRound(basis);
            boolean bandHolds = offerPoint(basis);
            Stop stop = run.certified() || (bandHolds && priceOutsideAndCheckGap(basis))
                    ? Stop.CONVERGED
                    : termination.endRound();
            if (stop != null) {
                passOn(basis, stop);
                return stop;
            }
            if (start.origin() != Start.Origin.DESCENT && isFarOff(basis)) {
                return restartFromDescent();
            }
            if (start.origin() == Start.Origin.DESCENT
                    && !termination.affordsGrowth(basis.tableau.basicCount, partialPricing.improving())) {
                return Stop.STALLED;
            }
            basis = bandHolds ? renew(basis) : widen(basis);
        }
    }

    /** Leaves a sound basis to the next solve of a sequence. */
    private void passOn(Basis basis, Stop stop) {
        if (run.isLive() && stop != Stop.STALLED && !basis.isBroken() && basis.working.view.isWhole()) {
            WorkingSetUpdate.dismiss(basis, arrivals(basis));
            run.keep(SavedBasis.of(workspace, basis, termWeight.loss()));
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

    private Stop restartFromDescent() {
        Start here = Start.at(Start.Origin.PIVOTS, point, slopes, termWeight.loss());
        return solveFrom(workspace, DescentStart.from(here, workspace));
    }

    /** One round of pivots, and for the exact model one more for each step of θ. */
    private Basis pivotRound(Basis start) {
        Basis basis = start;
        pricing.descend(basis, termination.roundEnd(), termination::isWithinLimits);
        for (int step = 0; step < TermWeight.MAX_STEPS && !basis.isBroken() && termWeight.advance(basis); step++) {
            basis.copySlopesTo(slopes);
            if (basis.hinges.hasUpside()) {
                basis.hinges.weigh(termWeight.loss());
                basis.price(basis.working.view.restrictSlopes(slopes));
            } else {
                basis = refactorise(basis);
            }
            descendUntilBalanced(basis);
        }
        if (termWeight.wasCutShort()) {
            pricing.descend(basis, termination.roundEnd(), termination::isWithinLimits);
        }
        return basis;
    }

    /** Once the other term has become the larger, θ has gone too far, and more pivots would have to be taken back. */
    private void descendUntilBalanced(Basis basis) {
        pricing.descend(
                basis, termination.roundEnd(), () -> termination.isWithinLimits() && !termWeight.hasOvershot(basis));
    }

    /**
     * Hands the round's point to the certifier, whose product with A also clears the residuals of rounding.
     *
     * @return whether no period outside the band has crossed a kink
     */
    private boolean offerPoint(Basis basis) {
        basis.working.store();
        basis.copySlopesTo(slopes);
        termWeight.offerBalance();
        double[] deviations = run.certifier().offerWeights(polytope.toWeights(point));
        basis.measure(deviations);
        return band.holds(deviations);
    }

    private boolean isFarOff(Basis basis) {
        return band.hasMisled() || InitialBasis.isFarOff(workspace, basis.tableau.basicCount);
    }

    /** A fresh basis on a wider band. What the search for θ has learnt held only in the old one. */
    private Basis widen(Basis basis) {
        band.widen();
        termWeight = new TermWeight(run, termWeight.loss());
        return refactorise(basis);
    }

    /** Lets partial pricing choose the next arrivals, which raises the lower bound whenever it takes a full pass. */
    private boolean priceOutsideAndCheckGap(Basis basis) {
        partialPricing.choose(
                new PartialPricing.Iterate(point, basis.working.members, slopes, basis.rowPrices()),
                arrivals(basis),
                true);
        if (termination.isIdle() && partialPricing.wasFullPass() && !run.certified()) {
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
        if (!termination.isIdle()) {
            partialPricing.keepBest(2 * LEAST_ARRIVALS + ARRIVALS_PER_IMPROVING * partialPricing.improving());
        }
        // Without progress nothing is evicted, or a degenerate vertex could trade the same variables for ever.
        WorkingSetUpdate.admit(
                basis,
                partialPricing,
                termination.isIdle() ? point.length : (int) (RESTING_PER_ARRIVAL * arrivals),
                run.algebra());
        double steepest = pricing.steepest(basis, termination.flatEdge());
        termination.planRound(steepest, partialPricing.improving() > arrivals / 2);
        boolean stuck = steepest == 0 && partialPricing.wasFullPass();
        if (stuck) {
            termination.lookCloser();
        }
        if (termination.isIdle() && !basis.working.view.isWhole()) {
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
        return Crash.build(run, working, termWeight.loss(), slopes, hintedRowPrices);
    }

    /** Takes the rounding of many pivots out of the point, in place. */
    private void repair() {
        System.arraycopy(polytope.toPoint(run.set().repair(polytope.toWeights(point))), 0, point, 0, point.length);
    }
}
