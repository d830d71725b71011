package io.semidev.admm;

import io.semidev.core.internal.feasible.Projection;
import io.semidev.core.internal.risk.KktResidual;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;

/** The paper's pADMM: x is split from its feasible copy α and from the shortfalls y = Ax − ε. */
final class PrimalAdmm implements Splitting {
    private final double penalty;
    private final double multiplierStep;
    private final Run run;
    private final RidgeSystem system;
    private final Projection projection;

    private final double[] feasible;
    private final double[] copyMultipliers;
    private final double[] shortfalls;
    private final double[] duals;

    private final double[] deviations;
    private final double[] byAsset;

    PrimalAdmm(Run run, Admm.Parameters parameters) {
        penalty = parameters.penalty();
        multiplierStep = parameters.step();
        this.run = run;
        system = new RidgeSystem(run.data(), run.algebra());
        projection = new Projection(run.plainShape());
        feasible = new double[run.data().assets()];
        copyMultipliers = new double[feasible.length];
        byAsset = new double[feasible.length];
        shortfalls = new double[run.data().periods()];
        duals = new double[shortfalls.length];
        deviations = new double[shortfalls.length];
    }

    @Override
    public KktResidual step() {
        double[] weights = updateWeights();
        updateShortfallsAndDuals();
        updateCopyAndMultipliers(weights);
        run.algebra().transposeTimes(run.data().columns(), weights.length, duals, byAsset);
        return KktResidual.of(run.plainShape(), run.loss(), weights, deviations, shortfalls, duals, byAsset);
    }

    private double[] updateWeights() {
        for (int period = 0; period < duals.length; period++) {
            deviations[period] = shortfalls[period] + run.loss().radius() - duals[period] / penalty;
        }
        for (int asset = 0; asset < byAsset.length; asset++) {
            byAsset[asset] = feasible[asset] - copyMultipliers[asset] / penalty;
        }
        system.solve(deviations, byAsset);
        run.algebra().kernels().addScaled(-1, system.misfit, deviations.length, deviations);
        return system.solution;
    }

    private void updateShortfallsAndDuals() {
        Loss loss = run.loss();
        for (int period = 0; period < duals.length; period++) {
            double moved = loss.prox(deviations[period] + duals[period] / penalty, 1 / (duals.length * penalty));
            shortfalls[period] = moved - loss.radius();
            duals[period] += multiplierStep * penalty * (deviations[period] - moved);
        }
    }

    private void updateCopyAndMultipliers(double[] weights) {
        for (int asset = 0; asset < byAsset.length; asset++) {
            byAsset[asset] = weights[asset] + copyMultipliers[asset] / penalty;
        }
        projection.project(byAsset, feasible);
        for (int asset = 0; asset < byAsset.length; asset++) {
            copyMultipliers[asset] += multiplierStep * penalty * (weights[asset] - feasible[asset]);
        }
    }

    @Override
    public double[] feasibleWeights() {
        return feasible;
    }

    @Override
    public double[] duals() {
        return duals;
    }
}
