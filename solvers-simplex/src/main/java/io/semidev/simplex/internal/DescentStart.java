package io.semidev.simplex.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;
import io.semidev.simplex.internal.Start.Origin;
import io.semidev.simplex.internal.descent.Approach;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds most of the optimal basis by a descent method, which is cheap and inexact. */
final class DescentStart {
    /** Where nothing is known of a period, it is as likely to be on one side of its kink as on the other. */
    private static final double UNKNOWN_SLOPE = 0.5;

    private DescentStart() {}

    /** It leaves the arrays of {@code from} as they are. */
    static Start from(Start from, Workspace workspace) {
        double[] point = from.point().clone();
        double[] slopes = from.slopes().clone();
        if (from.origin() == Origin.VERTEX) {
            Arrays.fill(slopes, UNKNOWN_SLOPE);
        }
        Run run = workspace.run;
        boolean smooth = from.origin() == Origin.VERTEX ? workspace.isSmooth() : InitialBasis.isTall(run);
        Approach approach = new Approach(run, workspace.partialPricing(), smooth, from.loss(), point, slopes);
        if (run.certified()) {
            return Start.withoutPoint(Origin.CERTIFICATE, from.loss());
        }
        Approach.Estimate estimate = approach.fromCalmAssets(workspace.termination()::affords);
        return startAt(Origin.DESCENT, point, slopes, estimate, from.loss());
    }

    private static Start startAt(
            Origin origin, double[] point, double[] slopes, Approach.@Nullable Estimate estimate, Loss loss) {
        return estimate == null
                ? Start.at(Origin.ABANDONED_DESCENT, point, slopes, loss)
                : new Start(origin, point, slopes, estimate.loss(), estimate.near(), estimate.rowPrices(), null);
    }

    /**
     * Descends from where an earlier solve ended, with its working set and prices. The old point may break the new limits, and is
     * left so: moving it onto them would mix in assets that the optimum does not want.
     */
    static Start resume(Workspace workspace, SavedBasis saved, Loss loss) {
        Run run = workspace.run;
        Polytope polytope = run.set().polytope();
        Renumbering renumbering = new Renumbering(saved.polytope(), polytope);
        double[] point = renumbering.point(saved.point());
        polytope.restOnLinks(point);
        double[] slopes = run.start()
                .map(earlier -> Loss.toSlopes(earlier.duals()))
                .orElseGet(() -> new double[run.data().periods()]);
        Approach.Estimate estimate = new Approach(run, workspace.partialPricing(), false, loss, point, slopes)
                .from(
                        renumbering.variables(saved.variables()),
                        renumbering.rowPrices(saved.rowPrices(), saved.variables()),
                        workspace.termination()::affords);
        return startAt(Origin.RESUMED_DESCENT, point, slopes, estimate, loss);
    }
}
