package io.semidev.portfolio.internal;

import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.internal.linalg.KernelProvider;
import io.semidev.core.internal.risk.Risk;
import io.semidev.core.kernels.Kernels;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** What given weights do on a problem's sample, whether or not they solve it. They sum to 1. */
public final class Evaluation {
    /** Beside the risk, differences this small are rounding. */
    private static final double TIE = 1e-10;

    private final Kernels kernels = KernelProvider.create(false);
    private final Problem problem;
    private final double[] weights;
    private final double mean;

    /** By period: the mean less the return. */
    private final double[] deviations;

    /** δ: how far the radius can shift the return. */
    private final double shift;

    private final Risk terms;

    public Evaluation(Problem problem, double[] weights) {
        this.problem = problem;
        this.weights = weights;
        Sample sample = problem.sample();
        mean = kernels.dot(sample.internal().means(), weights, weights.length);
        deviations = new double[sample.periods()];
        for (int asset = 0; asset < weights.length; asset++) {
            for (int period = 0; weights[asset] != 0 && period < deviations.length; period++) {
                deviations[period] += weights[asset] * sample.deviation(period, asset);
            }
        }
        shift = problem.shift(weights);
        terms = Risk.of(deviations, shift, kernels);
    }

    /** The average shortfall of any returns below their mean. */
    public static double semiDeviation(double[] returns) {
        double mean = StatUtils.mean(returns);
        return Arrays.stream(returns).map(earned -> Math.max(0, mean - earned)).sum() / returns.length;
    }

    public double mean() {
        return mean;
    }

    /** Under the problem's model, without a trade penalty. */
    public double risk() {
        return problem.model() == Model.EXACT ? terms.worstCase() : terms.downside();
    }

    /** As they really were, whatever is forecast. */
    public double[] returns() {
        double earned = kernels.dot(problem.sample().internal().sampleMeans(), weights, weights.length);
        return Arrays.stream(deviations).map(deviation -> earned - deviation).toArray();
    }

    /**
     * By asset: its weight times the slope of the risk in that weight. The risk is homogeneous, so these sum to it. An optimum
     * lies on kinks, where the slopes on either side are averaged, so that the split does not depend on the solver's rounding.
     */
    public double[] contributions() {
        double tie = TIE * risk();
        double upside = problem.model() == Model.EXACT ? step(terms.upside() - terms.downside(), tie) : 0;
        double[] slopes = new double[deviations.length];
        double slopeInShift = 1;
        for (int period = 0; period < slopes.length; period++) {
            double down = (1 - upside) * step(deviations[period] - shift, tie) / slopes.length;
            double up = upside * step(-deviations[period] - shift, tie) / slopes.length;
            slopes[period] = down - up;
            slopeInShift -= down + up;
        }
        double[] sharesOfShift = sharesOfShift();

        double[] contributions = new double[weights.length];
        for (int asset = 0; asset < weights.length; asset++) {
            if (weights[asset] != 0) {
                contributions[asset] =
                        weights[asset] * kernels.dot(problem.sample().internal().column(asset), slopes, slopes.length)
                                + slopeInShift * shift * sharesOfShift[asset];
            }
        }
        return contributions;
    }

    /** In the l1 norm the largest positions alone set the shift. */
    private double[] sharesOfShift() {
        double[] sizes = Arrays.stream(weights).map(Math::abs).toArray();
        if (problem.constraints().hasCash()) {
            sizes[problem.constraints().cash()] = 0;
        }
        if (problem.norm() == Norm.MAX) {
            double gross = Norm.MAX.shift(1, weights, problem.constraints().cash());
            return Arrays.stream(sizes)
                    .map(size -> size == 0 ? 0 : size / gross)
                    .toArray();
        }
        double least = (1 - TIE) * StatUtils.max(sizes);
        long largest = Arrays.stream(sizes).filter(size -> size >= least).count();
        return Arrays.stream(sizes)
                .map(size -> size >= least ? 1.0 / largest : 0)
                .toArray();
    }

    private static double step(double value, double tie) {
        return value > tie ? 1 : value < -tie ? 0 : 0.5;
    }
}
