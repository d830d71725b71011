package io.semidev.simplex.internal;

import io.semidev.core.internal.risk.Loss;
import io.semidev.core.internal.solve.Run;
import io.semidev.core.internal.solve.WeightSearch;

/** Finds the exact model's weight θ inside one basis: a new θ only changes the prices, and a few pivots follow it. */
final class Weighing {
    /** How far θ first moves from where the start put it. */
    private static final double FIRST_STRIDE = 0.02;

    /** Far more steps in one round than a sound search takes. */
    static final int MAX_STEPS = 40;

    private final Run run;
    private final WeightSearch search;

    /** For any other model, θ stays that of the run. */
    Weighing(Run run, Loss start) {
        this.run = run;
        search = new WeightSearch(
                run.balancesTerms() ? start.downside() : run.loss().downside(), FIRST_STRIDE);
    }

    Loss loss() {
        return new Loss(run.loss().radius(), search.downside());
    }

    /** Takes the basis as optimal at the present θ, and moves θ unless that could gain next to nothing. */
    boolean advance(Basis basis) {
        if (!run.balancesTerms()) {
            return false;
        }
        WorkingSet working = basis.working;
        working.store();
        double[] weights = working.polytope.toWeights(working.point).clone();
        search.add(
                weights,
                basis.hinges.risk(working.shift(), run.data().periods()),
                run.problem().constraints().penalty(weights));
        return search.room() > run.settings().tolerance() / 4 && search.advance();
    }

    /** The optimum is usually no vertex of the weighted problem, but lies between two. */
    void offerBalance() {
        search.mix().ifPresent(run.certifier()::offerWeights);
    }
}
