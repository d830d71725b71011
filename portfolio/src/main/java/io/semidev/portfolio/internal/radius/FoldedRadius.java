package io.semidev.portfolio.internal.radius;

import io.semidev.core.LiveSolver;
import io.semidev.core.Norm;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.Calibrated;
import io.semidev.portfolio.internal.allocation.Calibration;
import io.semidev.portfolio.internal.allocation.Choices;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.RadiusChooser;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The work of {@link io.semidev.portfolio.CrossValidation}.
 *
 * @param grid ascending; empty for a grid that scales with the data
 */
public record FoldedRadius(int folds, List<Double> grid) implements RadiusChooser {
    /** The paper's grid, 0.01% to 0.15% in steps of 0.02%. */
    public static final List<Double> PAPER_GRID =
            List.of(0.0001, 0.0003, 0.0005, 0.0007, 0.0009, 0.0011, 0.0013, 0.0015);

    /** The typical semi-deviation of the monthly portfolios for which the paper chose that grid. */
    private static final double PAPER_RISK = 0.02;

    /** The l1 norm shifts a portfolio by the radius times its largest weight, so its radii are larger: these standard errors. */
    private static final List<Double> L1_MULTIPLES = List.of(0.0, 1.0, 3.0, 10.0, 30.0);

    /** With short positions the radius is a price on leverage, and these standard errors span the useful ones. */
    private static final List<Double> SHORT_MULTIPLES = List.of(0.0, 0.1, 0.3, 1.0, 3.0);

    /** Scores this close are ties: neighbouring radii often give one portfolio, up to the solver's tolerance. */
    private static final double TIE = 1e-7;

    @Override
    public Radius choose(Calibration calibration) {
        Sample sample = calibration.sample;
        if (!fits(sample)) {
            throw AllocationCode.FOLDS_NEED_PERIODS.refuse(folds, 2L * folds, sample.periods());
        }
        List<Double> all = !grid.isEmpty() ? grid : defaultGrid(sample, calibration.choices);
        // A floor on the worst return rises with the radius; if even the smallest is too much, it says why.
        List<Double> radii = all.stream()
                .filter(radius -> radius.equals(all.get(0)) || calibration.canReachFloor(radius))
                .toList();
        double[] scores = new double[radii.size()];
        for (int fold = 0; fold < folds; fold++) {
            addScores(calibration, fold, radii, scores);
        }
        int best = 0;
        for (int candidate = 1; candidate < scores.length; candidate++) {
            best = scores[candidate] < (1 - TIE) * scores[best] ? candidate : best;
        }
        String explanation = folds + "-fold cross-validation over radii from " + Phrases.percent(radii.get(0)) + " to "
                + Phrases.percent(radii.get(radii.size() - 1));
        return new Radius(radii.get(best), false, explanation, OptionalInt.empty());
    }

    boolean fits(Sample sample) {
        return sample.periods() >= 2L * folds;
    }

    private static List<Double> defaultGrid(Sample sample, Choices choices) {
        if (choices.norm() == Norm.L1) {
            return scaled(L1_MULTIPLES, medianStandardError(sample));
        }
        return choices.mandate().maxShort() > 0
                ? scaled(SHORT_MULTIPLES, medianStandardError(sample))
                : scaled(PAPER_GRID, sample.internal().typicalSemiDeviation() / PAPER_RISK);
    }

    private static List<Double> scaled(List<Double> multiples, double scale) {
        return multiples.stream().map(multiple -> scale * multiple).toList();
    }

    /** The median asset's standard deviation over √N. */
    private static double medianStandardError(Sample sample) {
        double[] spreads = Arrays.stream(sample.internal().lengths())
                .map(length -> length / Math.sqrt(sample.periods() - 1.0))
                .toArray();
        return StatUtils.percentile(spreads, 50) / Math.sqrt(sample.periods());
    }

    private int boundary(Sample sample, int fold) {
        return (int) ((long) sample.periods() * fold / folds);
    }

    /** Walks up the grid, each solve starting from the last. */
    private void addScores(Calibration calibration, int fold, List<Double> radii, double[] scores) {
        Sample sample = calibration.sample;
        int from = boundary(sample, fold);
        int to = boundary(sample, fold + 1);
        Calibration training = calibration.without(fold, sample.internalWithout(from, to));
        LiveSolver live = training.liveSolver();
        for (int candidate = 0; candidate < scores.length; candidate++) {
            Calibrated problem = training.problem(radii.get(candidate));
            Solution solution = training.solve(problem, live);
            double[] weights = training.breakTie(problem.problem(), solution)
                    .orElse(solution)
                    .weights();
            scores[candidate] += semiDeviation(sample, weights, from, to);
        }
    }

    /** The portfolio's average shortfall below its own mean over the periods [from, to). */
    private static double semiDeviation(Sample sample, double[] weights, int from, int to) {
        double[] returns = new double[to - from];
        for (int asset = 0; asset < weights.length; asset++) {
            if (weights[asset] != 0) {
                double[] column = sample.internal().column(asset);
                for (int period = from; period < to; period++) {
                    returns[period - from] -= weights[asset] * column[period];
                }
            }
        }
        return Sample.adoptColumns(new double[][] {returns}).semiDeviation(0);
    }
}
