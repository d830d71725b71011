package io.semidev.portfolio;

import io.semidev.core.LiveSolver;
import io.semidev.core.Norm;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.kernels.Workers;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.FeasibleProblem;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.SolveClock;
import io.semidev.portfolio.internal.allocation.Ties;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Chooses the radius whose portfolios have the least lower semi-deviation on held-out periods. Folds are contiguous,
 * and each sets its floor from its own training periods. Of tied radii the smallest wins.
 */
public final class CrossValidation extends RadiusRule {
    static final CrossValidation DEFAULT = new CrossValidation(5, List.of());

    /** The paper's grid, 0.01% to 0.15% in steps of 0.02%. */
    private static final List<Double> PAPER_GRID =
            List.of(0.0001, 0.0003, 0.0005, 0.0007, 0.0009, 0.0011, 0.0013, 0.0015);

    /** The typical semi-deviation of the monthly portfolios for which the paper chose that grid. */
    private static final double PAPER_RISK = 0.02;

    /** The l1 norm shifts a portfolio by the radius times its largest weight, so its radii are larger: these standard errors. */
    private static final List<Double> L1_MULTIPLES = List.of(0.0, 1.0, 3.0, 10.0, 30.0);

    /** With short positions the radius is a price on leverage, and these standard errors span the useful ones. */
    private static final List<Double> SHORT_MULTIPLES = List.of(0.0, 0.1, 0.3, 1.0, 3.0);

    /** Scores this close are ties: neighbouring radii often give one portfolio, up to the solver's tolerance. */
    private static final double TIE = 1e-7;

    /** The folds may use this share of the time that is left. The rest is kept for the portfolio itself. */
    private static final double SHARE_OF_TIME = 0.75;

    private final int folds;

    /** Ascending; empty for a grid that scales with the data. */
    private final List<Double> grid;

    private CrossValidation(int folds, List<Double> grid) {
        this.folds = folds;
        this.grid = grid;
    }

    public CrossValidation withFolds(int folds) {
        if (folds < 2) {
            throw AllocationCode.BAD_FOLDS.refuse(folds);
        }
        return new CrossValidation(folds, grid);
    }

    /** Tries exactly these radii. */
    public CrossValidation withGrid(double... radii) {
        if (radii.length == 0
                || !Arrays.stream(radii).allMatch(radius -> radius >= 0 && radius <= Deviations.LARGEST_RETURN)) {
            throw AllocationCode.BAD_GRID.refuse(Arrays.stream(radii).boxed().toList());
        }
        return new CrossValidation(
                folds, Arrays.stream(radii).sorted().distinct().boxed().toList());
    }

    /** Tries 0.01% to 0.15% in steps of 0.02%, whatever the scale of the data. */
    public CrossValidation withPaperGrid() {
        return new CrossValidation(folds, PAPER_GRID);
    }

    boolean fits(Sample sample) {
        return sample.periods() >= 2L * folds;
    }

    @Override
    Radius choose(ProblemFamily given) {
        ProblemFamily family = given.invested();
        Sample sample = family.sample;
        if (!fits(sample)) {
            throw AllocationCode.FOLDS_NEED_PERIODS.refuse(folds, 2L * folds, sample.periods());
        }
        List<Double> all = !grid.isEmpty() ? grid : defaultGrid(sample, family.optimizer);
        // A floor on the worst return rises with the radius; if even the smallest is too much, it says why.
        List<Double> radii = all.stream()
                .filter(radius -> radius.equals(all.get(0)) || family.canReachFloor(radius))
                .toList();
        List<double[]> finished = scoreFolds(family, radii);
        double[] scores = new double[radii.size()];
        finished.forEach(fold -> Arrays.setAll(scores, candidate -> scores[candidate] + fold[candidate]));
        int best = 0;
        for (int candidate = 1; candidate < scores.length; candidate++) {
            best = scores[candidate] < (1 - TIE) * scores[best] ? candidate : best;
        }
        String explanation = folds + "-fold cross-validation over radii from " + Phrases.percent(radii.get(0)) + " to "
                + Phrases.percent(radii.get(radii.size() - 1))
                + (finished.size() < folds ? ", with time for " + finished.size() + " of the folds" : "");
        return new Radius(radii.get(best), false, explanation, OptionalInt.empty());
    }

    /** The scores of the folds that ended in time. No fold depends on another, so neither does the result on the threads. */
    private List<double[]> scoreFolds(ProblemFamily family, List<Double> radii) {
        Settings settings = family.clock.settings();
        int workers = family.isWorthThreads() ? Math.min(folds, settings.threads()) : 1;
        SolveClock all = family.clock.forJob(SHARE_OF_TIME, settings.threads() / workers);
        double[][] scores = new double[folds][];
        SolveClock[] clocks = new SolveClock[folds];
        Workers.each(workers, folds, fold -> {
            clocks[fold] = all.forJob(1, all.settings().threads());
            scores[fold] = score(family, fold, radii, clocks[fold]);
        });
        Arrays.stream(clocks).forEach(family.clock::adopt);
        return IntStream.range(0, folds)
                .filter(fold -> !clocks[fold].shortfalls().contains(Status.TIME_LIMIT))
                .mapToObj(fold -> scores[fold])
                .toList();
    }

    /** Walks up the grid, each solve starting from the last. */
    private double[] score(ProblemFamily family, int fold, List<Double> radii, SolveClock clock) {
        Sample sample = family.sample;
        int from = (int) ((long) sample.periods() * fold / folds);
        int to = (int) ((long) sample.periods() * (fold + 1) / folds);
        ProblemFamily training = family.without(fold, sample.internalWithout(from, to), clock);
        LiveSolver live = LiveSolver.of(family.optimizer.solver());
        Ties.Trail trail = new Ties.Trail();
        double[] scores = new double[radii.size()];
        for (int candidate = 0; candidate < scores.length && !clock.mustStop(); candidate++) {
            FeasibleProblem problem = training.at(radii.get(candidate));
            Solution optimum =
                    clock.count(training.solve(problem, live, clock.settings().tolerance()));
            Solution chosen = new Ties(problem.problem(), optimum)
                    .leastSampleRisk(training::fromSaa, trail, clock)
                    .orElse(optimum);
            double score = semiDeviation(sample, chosen.weights(), from, to);
            // Many portfolios fit so few periods with no risk at all, and the score of one would be the solver's luck.
            DoublePredicate isZero = risk -> Gap.excess(risk, 0, Gap.floor(problem.problem()))
                    <= clock.settings().tolerance();
            scores[candidate] =
                    isZero.test(optimum.objective()) && !isZero.test(score) ? Double.POSITIVE_INFINITY : score;
        }
        return scores;
    }

    private static List<Double> defaultGrid(Sample sample, Optimizer optimizer) {
        if (optimizer.norm() == Norm.L1) {
            return scaled(L1_MULTIPLES, medianStandardError(sample));
        }
        return optimizer.mandate().maxShort() > 0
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

    @Override
    public String toString() {
        return "cross-validation in " + folds + " folds";
    }
}
