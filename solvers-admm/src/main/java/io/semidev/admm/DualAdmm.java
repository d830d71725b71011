package io.semidev.admm;

import io.semidev.core.internal.feasible.Projection;
import io.semidev.core.internal.risk.KktResidual;
import io.semidev.core.method.Run;

/** The paper's dADMM: the duals u are split from ξ = −Aᵀu and from a boxed copy z; x and y are the multipliers. */
final class DualAdmm implements Splitting {
    private final double penalty;
    private final double multiplierStep;
    private final Run run;
    private final RidgeSystem system;
    private final Projection projection;

    /** The middle of the duals' box [0, 1/N], and also its half-width. */
    private final double boxCentre;

    private final double[] weights;
    private final double[] negatedPrices;
    private final double[] shortfalls;
    private final double[] boxed;

    private final double[] feasible;
    private final double[] prices;
    private final double[] byAsset;
    private final double[] byPeriod;

    DualAdmm(Run run, Admm.Parameters parameters) {
        penalty = parameters.penalty();
        multiplierStep = parameters.step();
        this.run = run;
        system = new RidgeSystem(run.data(), run.algebra());
        projection = new Projection(run.plainShape());
        boxCentre = 0.5 / run.data().periods();
        weights = new double[run.data().assets()];
        negatedPrices = new double[weights.length];
        feasible = new double[weights.length];
        prices = new double[weights.length];
        byAsset = new double[weights.length];
        shortfalls = new double[run.data().periods()];
        boxed = new double[shortfalls.length];
        byPeriod = new double[shortfalls.length];
    }

    @Override
    public KktResidual step() {
        updateDuals();
        updatePricesAndWeights();
        updateBoxAndShortfalls();
        run.algebra().times(run.data().columns(), weights.length, weights, byPeriod);
        return KktResidual.of(run.plainShape(), run.loss(), weights, byPeriod, shortfalls, duals(), prices);
    }

    private void updateDuals() {
        for (int period = 0; period < boxed.length; period++) {
            byPeriod[period] =
                    boxed[period] + boxCentre - (shortfalls[period] + run.loss().radius()) / penalty;
        }
        for (int asset = 0; asset < weights.length; asset++) {
            byAsset[asset] = negatedPrices[asset] - weights[asset] / penalty;
        }
        system.solve(byPeriod, byAsset);
        for (int asset = 0; asset < weights.length; asset++) {
            prices[asset] = system.solution[asset] - byAsset[asset];
        }
    }

    private void updatePricesAndWeights() {
        for (int asset = 0; asset < weights.length; asset++) {
            byAsset[asset] = weights[asset] - penalty * prices[asset];
        }
        projection.project(byAsset, feasible);
        for (int asset = 0; asset < weights.length; asset++) {
            negatedPrices[asset] = (byAsset[asset] - feasible[asset]) / penalty;
            weights[asset] -= multiplierStep * penalty * (prices[asset] + negatedPrices[asset]);
        }
    }

    private void updateBoxAndShortfalls() {
        for (int period = 0; period < boxed.length; period++) {
            double centred = system.misfit[period] - boxCentre;
            boxed[period] = Math.max(-boxCentre, Math.min(boxCentre, centred + shortfalls[period] / penalty));
            shortfalls[period] += multiplierStep * penalty * (centred - boxed[period]);
        }
    }

    @Override
    public double[] feasibleWeights() {
        return feasible;
    }

    @Override
    public double[] duals() {
        return system.misfit;
    }
}
