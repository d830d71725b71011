package io.semidev.ppdssn.internal;

import io.semidev.core.internal.risk.KktResidual;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.ppdssn.PpdSsn;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The paper's parameters, in the unit of the returns, on all assets at once. */
final class PublishedVariant implements Variant {

    /** A coupling residual this far under the KKT tolerance cannot hold the method back. */
    private static final double NEGLIGIBLE_COUPLING = 0.1;

    private final Run run;
    private final int periods;
    private final int maxSteps;
    private final double[] weights;
    private final double[] deviations;

    private double sigma;
    private double gamma;
    private int step;

    PublishedVariant(Run run, PpdSsn.Parameters parameters) {
        sigma = parameters.sigma();
        gamma = parameters.gamma();
        maxSteps = parameters.iterations();
        this.run = run;
        periods = run.data().periods();
        weights = new double[run.data().assets()];
        deviations = new double[periods];
    }

    @Override
    public void centre(Subproblem subproblem) {
        if (step++ == 0) {
            subproblem.useAssets(IntStream.range(0, weights.length).toArray());
        }
        subproblem.recentre(weights, deviations, sigma / periods, gamma / periods);
    }

    /** The paper's criteria (A′) and (B′). It asks only for summable ς and ζ; both are 1/k² here. */
    @Override
    public boolean isSolved(Subproblem subproblem) {
        double allowance = Math.pow(step, -4) * Math.min(1 / (2 * subproblem.sigma), subproblem.proximalTerms());
        return subproblem.dualityGap() <= allowance
                || subproblem.gradientNorm()
                        <= NEGLIGIBLE_COUPLING * run.settings().kktTolerance();
    }

    /** As printed, with max. Reading it as min also converges on French's data, but takes twice the Newton steps. */
    @Override
    public double regulariser(double gradientNorm) {
        return Math.max(1e-6, 100 * gradientNorm) / periods;
    }

    @Override
    public double linearTolerance(double gradientNorm) {
        return Math.min(1e-6, StrictMath.pow(gradientNorm, 1.1));
    }

    @Override
    public boolean searchLine(Subproblem subproblem) {
        return LineSearch.backtrack(subproblem);
    }

    @Override
    public @Nullable Stop conclude(Subproblem subproblem) {
        subproblem.copyWeightsTo(weights);
        System.arraycopy(subproblem.deviations, 0, deviations, 0, periods);
        KktResidual residual = measure(subproblem);
        run.reportKkt(residual);
        boolean converged = residual.value() <= run.settings().kktTolerance();
        Stop stop = converged ? Stop.CONVERGED : run.limitReached(maxSteps);
        run.certifyIfNeeded(stop, weights, Loss.toDuals(subproblem.slopes));
        adapt(residual.weights(), residual.losses(), residual.coupling());
        return stop;
    }

    private KktResidual measure(Subproblem subproblem) {
        double[] shortfalls = subproblem.targets.clone();
        double[] prices = subproblem.prices.clone();
        Arrays.setAll(shortfalls, period -> shortfalls[period] - run.loss().radius());
        Arrays.setAll(prices, asset -> prices[asset] / periods);
        return KktResidual.of(
                run.plainShape(), run.loss(), weights, deviations, shortfalls, Loss.toDuals(subproblem.slopes), prices);
    }

    /** The paper's table of factors, with its misprinted max for γ read as min so that γ stays bounded. */
    private void adapt(double s1, double s2, double coupling) {
        if (Math.max(s1, s2) <= coupling) {
            sigma = Math.max(1e-3, sigma * (s2 > s1 ? 0.9 : s2 == s1 ? 0.95 : 0.98));
            gamma = Math.min(1e6, gamma * (s2 > s1 ? 1.2 : s2 == s1 ? 1.3 : 1.4));
        } else {
            sigma = Math.max(1e-2, sigma * sigmaGrowth(s1, s2, coupling));
            gamma = Math.min(2e6, gamma * gammaGrowth(s1, s2, coupling));
        }
    }

    private static double sigmaGrowth(double s1, double s2, double coupling) {
        if (s2 < s1 && s1 > 1.5 * coupling) {
            return 1.02;
        }
        if (s2 < s1 && s1 < 1.5 * coupling) {
            return 1.05;
        }
        return s2 > s1 && s1 > 1.1 * coupling ? 1.03 : 1.01;
    }

    private static double gammaGrowth(double s1, double s2, double coupling) {
        if (s2 > s1 && s2 > 1.5 * coupling) {
            return 1.2;
        }
        if (s2 == s1 && s2 <= 1.5 * coupling) {
            return 1.15;
        }
        return s2 < s1 && s2 > 1.1 * coupling ? 1.1 : 1;
    }
}
