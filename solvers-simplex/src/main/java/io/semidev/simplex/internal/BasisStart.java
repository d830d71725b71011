package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;
import io.semidev.simplex.internal.Start.Origin;
import io.semidev.simplex.internal.basis.Basis;
import io.semidev.simplex.internal.basis.DualPivots;
import io.semidev.simplex.internal.basis.DualPivots.Ending;
import io.semidev.simplex.internal.basis.Invariants;
import io.semidev.simplex.internal.basis.WorkingSet;
import org.jspecify.annotations.Nullable;

/** Goes on from the basis of the last solve: reloads it, and makes it feasible by dual pivots. If it is far off, a descent goes on from it. */
final class BasisStart {
    /** The pivots aim this share above a cut-off, so that rounding does not leave the certificate just below it. */
    private static final double CUT_OFF_MARGIN = 1e-9;

    private BasisStart() {}

    /** Null if the basis is of no use. */
    static @Nullable Start from(SavedBasis saved, Workspace workspace) {
        Run run = workspace.run;

        if (saved.wasFlat(run) && isStillOptimal(run)) {
            run.keep(saved);
            return Start.withoutPoint(Origin.CERTIFICATE, run.loss());
        }
        // The basis of one tie among many says nothing about other returns.
        if ((saved.wasFlat(run) && !saved.hasReturnsOf(run)) || saved.isUncappedBy(run)) {
            return InitialBasis.cold(workspace);
        }
        if (saved.isOutgrownBy(run)) {
            return null;
        }
        boolean gainsUpside = run.balancesTerms() && saved.loss().equals(new Loss(0, 1)) && saved.hasReturnsOf(run);
        return reload(
                gainsUpside
                        ? saved.withBothTerms(
                                Loss.toSlopes(run.start().orElseThrow().duals()))
                        : saved,
                workspace);
    }

    private static @Nullable Start reload(SavedBasis saved, Workspace workspace) {
        Run run = workspace.run;
        Loss loss =
                run.balancesTerms() ? new Loss(run.loss().radius(), saved.loss().downside()) : run.loss();
        workspace.partialPricing().recall(saved.partialPricing());
        if (saved.isLeftBehindBy(run)) {
            return DescentStart.resume(workspace, saved, loss);
        }
        // On other returns the prices are no longer optimal, and sides that dual pivots would defend mean nothing.
        boolean mendsHinges = saved.hasReturnsOf(run);

        Basis basis = BasisReload.of(run, saved, loss, new int[0]);
        Ending ending = basis.isFinite() ? mend(workspace, basis, mendsHinges) : Ending.GAVE_UP;
        if (ending == Ending.BLOCKED) {
            basis = BasisReload.of(run, SavedBasis.of(workspace, basis, loss), loss, missing(run, basis.working));
            ending = mend(workspace, basis, mendsHinges);
        }

        if (ending == Ending.HIGH_ENOUGH) {
            run.certifier().offerWeights(run.set().feasiblePoint());
            run.keep(SavedBasis.of(workspace, basis, loss));
            return Start.withoutPoint(Origin.CERTIFICATE, loss);
        }
        if (ending != Ending.FEASIBLE || !basis.isFinite()) {
            return ending == Ending.FAR_OFF ? DescentStart.resume(workspace, saved, loss) : null;
        }
        double[] slopes = basis.hinges.slopes.clone();
        basis.price(slopes);
        assert Invariants.hold(basis);
        return Start.of(basis, slopes, loss);
    }

    /** A portfolio whose risk is the radius itself stays optimal as that grows, while its basis means nothing. */
    static boolean isStillOptimal(Run run) {
        run.start()
                .map(earlier -> earlier.weights())
                .filter(run.set()::contains)
                .ifPresent(run.certifier()::offerWeights);
        return run.certified();
    }

    /** It ends as high enough only once the certificate, which prices all the assets, has confirmed that. */
    private static Ending mend(Workspace workspace, Basis basis, boolean mendsHinges) {
        Run run = workspace.run;
        DualPivots pivots = new DualPivots(run, basis, mendsHinges);
        if (run.cutOff() < Double.POSITIVE_INFINITY) {
            double level = run.cutOff() * (1 + CUT_OFF_MARGIN) * run.data().periods();
            Ending ending = pivots.run(level - basis.totalCost(), workspace.termination().pivotLimit);
            if (ending != Ending.HIGH_ENOUGH) {
                return ending;
            }
            double[] slopes = new double[run.data().periods()];
            basis.copySlopesTo(slopes);
            run.certifier().offerSlopes(slopes, basis.rowPrices(), null);
            if (run.certified()) {
                return ending;
            }
        }
        return pivots.run(Double.POSITIVE_INFINITY, workspace.termination().pivotLimit);
    }

    /** The resting variables that a known portfolio has elsewhere. With them the working set can meet every limit. */
    private static int[] missing(Run run, WorkingSet working) {
        Polytope polytope = working.polytope;
        double[] member = polytope.toPoint(run.set().feasiblePoint());
        boolean[] missing = new boolean[member.length];
        for (int variable = 0; variable < member.length; variable++) {
            missing[variable] = !working.members[variable] && member[variable] != working.point[variable];
        }
        return WorkingSet.listOf(missing);
    }
}
