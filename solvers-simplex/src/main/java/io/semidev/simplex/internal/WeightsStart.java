package io.semidev.simplex.internal;

import io.semidev.core.WarmStart;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;

/** Starts from an earlier answer, moved into this problem's set, unless that answer is far from any vertex. */
final class WeightsStart implements InitialBasis {
    @Override
    public Start open(Workspace workspace, Start from) {
        Run run = workspace.run;
        Polytope polytope = run.set().polytope();
        WarmStart earlier = run.start().orElseThrow();
        double[] weights = earlier.weights();
        if (!isNearVertex(polytope, polytope.toPoint(weights))) {
            return from;
        }
        double[] slopes = Loss.toSlopes(earlier.duals());
        return Start.at(
                Start.Origin.EARLIER_ANSWER,
                polytope.toPoint(run.set().sparseNear(weights)),
                slopes,
                run.balancesTerms() ? from.loss().fittedTo(slopes) : from.loss());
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
}
