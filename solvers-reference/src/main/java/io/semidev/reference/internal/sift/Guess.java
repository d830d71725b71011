package io.semidev.reference.internal.sift;

import io.semidev.core.Problem;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.LagrangianBound;
import io.semidev.core.internal.feasible.LinearMinimum;
import io.semidev.core.internal.feasible.PlainShape;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Selection;
import io.semidev.core.method.Run;
import java.util.Arrays;
import java.util.Optional;

/** A rough answer, from which the first rosters are drawn. Its weights need not be feasible. */
final class Guess {
    /** More steps save as much as they cost. On long samples a step costs more beside a pivot. */
    private static final int WIDE_STEPS = 180;

    private static final int TALL_STEPS = 50;

    /** The steps end early once the best corner promises no more than this share of the risk. */
    private static final double CLOSE_ENOUGH = 0.005;

    /** Between passes over all assets, the steps see those of a corner and this many more. */
    private static final int SHORTLIST = 400;

    /** Each stretch between two passes is this much longer than all before it. */
    private static final double STRETCH = 2;

    /** The kinks are rounded over this share of the mean absolute deviation, over the root of the step's number. */
    private static final double SMOOTHING = 3;

    /** In typical semi-deviations, for a portfolio that has no risk. */
    private static final double LEAST_WIDTH = 1e-6;

    final double[] weights;

    /** Of the weights, in each period. */
    final double[] deviations;

    /** Of the assets, under the guessed slopes. */
    final double[] prices;

    private final Run run;

    private Guess(Run run) {
        this.run = run;
        weights = new double[run.data().assets()];
        deviations = new double[run.data().periods()];
        prices = new double[weights.length];
    }

    /** The warm start, or else steps of Frank and Wolfe's method, which cost far less than the pivots they save. */
    static Guess of(Run run) {
        Deviations data = run.data();
        Guess guess = new Guess(run);
        Optional<WarmStart> start = run.start();
        if (start.isPresent()) {
            guess.startAt(start.get().weights());
            data.prices(run.algebra(), Loss.toSlopes(start.get().duals()), guess.prices);
            return guess;
        }
        guess.descend(plainPart(run));
        return guess;
    }

    private void descend(PlainShape plain) {
        Deviations data = run.data();
        double[] slopes = new double[deviations.length];
        double[] meanSlopes = new double[deviations.length];
        startAt(plain.initialVertex());
        smoothSlopes(1, meanSlopes);
        data.prices(run.algebra(), meanSlopes, prices);
        int steps = data.periods() < data.assets() ? WIDE_STEPS : TALL_STEPS;
        boolean close = false;
        for (int step = 1; step < steps && !close && !run.outOfTime(); ) {
            int[] listed = shortlist(plain);
            PlainShape part = plain.restrictTo(listed, listed.length);
            double[][] columns = Arrays.stream(listed).mapToObj(data::column).toArray(double[][]::new);
            double[] latest = new double[listed.length];
            for (int end = (int) Math.min(steps, Math.ceil((1 + STRETCH) * step)); step < end; step++) {
                smoothSlopes(step, slopes);
                // Later slopes count for more, since the first ones belong to a few assets alone.
                mix(meanSlopes, slopes, 2.0 / (step + 1));
                run.algebra().transposeTimes(columns, latest.length, slopes, latest);
                mixIn(columns, listed, new LinearMinimum(part, latest).weights(), 1.0 / (step + 1));
            }
            data.prices(run.algebra(), meanSlopes, prices);
            double present = run.algebra().kernels().dot(prices, weights, prices.length);
            close = present - new LinearMinimum(plain, prices).value() <= CLOSE_ENOUGH * present;
        }
    }

    /** The assets of the cheapest corner, which keep the list feasible, and the next cheapest. */
    private int[] shortlist(PlainShape plain) {
        LinearMinimum cheapest = new LinearMinimum(plain, prices);
        double[] corner = cheapest.weights();
        double[] net = new double[prices.length];
        int count = SHORTLIST;
        for (int asset = 0; asset < net.length; asset++) {
            net[asset] = corner[asset] > 0
                    ? -Double.MAX_VALUE
                    : prices[asset] - cheapest.multiplier() * plain.excess()[asset];
            count += corner[asset] > 0 ? 1 : 0;
        }
        int[] listed = new int[Math.min(count, net.length)];
        Selection.smallest(net, net.length, listed.length, listed);
        return listed;
    }

    /** The loss's slopes with its kinks rounded, without which the steps would zigzag. */
    private void smoothSlopes(int step, double[] slopes) {
        Loss loss = run.loss();
        double shift = run.problem().shift(weights);
        double meanDeviation = 2 * run.algebra().kernels().hingeSum(deviations, 1, 0) / slopes.length;
        double steepness = Math.sqrt(step)
                / (SMOOTHING * Math.max(meanDeviation, LEAST_WIDTH * run.data().typicalSemiDeviation()));
        double downside = loss.downside();
        double upside = loss.upside();
        for (int period = 0; period < slopes.length; period++) {
            slopes[period] = downside * ramp(steepness * (deviations[period] - shift))
                    - upside * ramp(-steepness * (deviations[period] + shift));
        }
    }

    /** From 0 at −1/2 to 1 at 1/2, in arithmetic, since a branch would be mispredicted half the time. */
    private static double ramp(double value) {
        return 0.5 * (1 + Math.abs(value + 0.5) - Math.abs(value - 0.5));
    }

    /** The cap and the floor alone, whose corners cost no LP. */
    private static PlainShape plainPart(Run run) {
        Problem problem = run.problem();
        if (problem.isPlain()) {
            return run.plainShape();
        }
        Problem capped = Problem.of(problem.sample(), 0).withMaxWeight(problem.maxWeight());
        return FeasibleSet.of(
                        problem.returnFloor().isPresent()
                                ? capped.withReturnFloor(problem.returnFloor().getAsDouble())
                                : capped)
                .or(() -> FeasibleSet.of(Problem.of(problem.sample(), 0)))
                .orElseThrow()
                .plainShape();
    }

    /** A portfolio near the guess that meets every limit, and has nearly all its weights at a bound. */
    double[] feasibleCorner() {
        return run.problem().isPlain()
                ? new LinearMinimum(run.plainShape(), prices).weights()
                : run.set().sparseNear(weights);
    }

    /** About half of the periods lie beyond their kinks. */
    double shiftPrice() {
        return deviations.length / 2.0;
    }

    /** The prices of the polytope's rows that go best with those of the assets. */
    double[] rowPrices() {
        Polytope polytope = run.set().polytope();
        double[] costs = polytope.variablePrices(prices, shiftPrice());
        return new LagrangianBound(polytope, costs, run.set().bestRowPrices(costs)).rowPrices();
    }

    private void startAt(double[] portfolio) {
        System.arraycopy(portfolio, 0, weights, 0, weights.length);
        run.data().times(run.algebra(), weights, deviations);
    }

    /** Moves towards a portfolio of the listed assets, whose columns these are. */
    private void mixIn(double[][] columns, int[] listed, double[] portfolio, double share) {
        double[] its = new double[deviations.length];
        run.algebra().times(columns, portfolio.length, portfolio, its);
        mix(deviations, its, share);
        for (int asset = 0; asset < weights.length; asset++) {
            weights[asset] *= 1 - share;
        }
        for (int rank = 0; rank < portfolio.length; rank++) {
            weights[listed[rank]] += share * portfolio[rank];
        }
    }

    private static void mix(double[] average, double[] latest, double share) {
        for (int index = 0; index < average.length; index++) {
            average[index] += share * (latest[index] - average[index]);
        }
    }
}
