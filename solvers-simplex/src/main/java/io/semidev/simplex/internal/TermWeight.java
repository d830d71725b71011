package io.semidev.simplex.internal;

import io.semidev.core.internal.risk.Loss;
import io.semidev.core.internal.risk.Risk;
import io.semidev.core.method.Run;
import io.semidev.simplex.internal.basis.Basis;
import io.semidev.simplex.internal.basis.WorkingSet;
import io.semidev.solvers.WeightSearch;

/** Finds the exact model's weight θ inside one basis: a new θ only changes the prices, and a few pivots follow it. */
final class TermWeight {
    /** A step goes this share of the way to where the two terms should meet, since pivots grow with the distance that θ travels. */
    private static final double BOLDNESS = 0.5;

    private static final double LEAST_STRIDE = 0.01;

    /** Far more steps in one round than a sound search takes. */
    static final int MAX_STEPS = 40;

    private final Run run;
    private final WeightSearch search;

    /** The first term less the second, when θ last moved. */
    private double imbalance;

    private boolean cutShort;

    /** For any other model, θ stays that of the run. */
    TermWeight(Run run, Loss start) {
        this.run = run;
        search = new WeightSearch(
                run.balancesTerms() ? start.downside() : run.loss().downside());
    }

    Loss loss() {
        return new Loss(run.loss().radius(), search.downside());
    }

    /** Takes the best point so far at the present θ, and moves θ unless that could gain next to nothing. */
    boolean advance(Basis basis) {
        if (!run.balancesTerms()) {
            return false;
        }
        WorkingSet working = basis.working;
        working.store();
        double[] weights = working.polytope.toWeights(working.point).clone();
        double shift = working.shift();
        int periods = run.data().periods();
        Risk risk = basis.hinges.risk(shift, periods);
        search.add(weights, risk, run.problem().constraints().penalty(weights));
        // The whole range of θ changes the two terms' difference by about this much.
        double response = shift * basis.tableau.basicCount / periods;
        imbalance = risk.downside() - risk.upside();
        double stride = BOLDNESS * Math.abs(imbalance) / response;
        return (cutShort || search.room() > run.settings().tolerance() / 4)
                && search.advance(stride > LEAST_STRIDE ? stride : LEAST_STRIDE);
    }

    /** Whether the pivots since θ last moved have made the other term the larger. */
    boolean hasOvershot(Basis basis) {
        Risk risk = basis.hinges.risk(basis.working.shift(), run.data().periods());
        cutShort = (risk.downside() - risk.upside()) * imbalance < 0;
        return cutShort;
    }

    /** Whether the last pivots ended for that reason, so that the basis need not be optimal. */
    boolean wasCutShort() {
        return cutShort;
    }

    /** The optimum is usually no vertex of the weighted problem, but lies between two. */
    void offerBalance() {
        search.mix().ifPresent(run.certifier()::offerWeights);
    }
}
