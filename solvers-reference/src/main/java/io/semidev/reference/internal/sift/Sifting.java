package io.semidev.reference.internal.sift;

import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Certifier;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Method;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.reference.CopyClock;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves the LP of a few assets and hinges, prices all the others against its answer, exchanges the idle for the
 * promising, and solves again from the last basis. It serves any number of problems on one sample, and each starts
 * from the rosters of the one before. The constants were tuned on wide, tall and capped markets and on real data.
 */
final class Sifting implements Method, AutoCloseable {
    /** An asset starts in the LP if its guessed weight is this far from its bound, as a share of the largest weight. */
    private static final double DOUBTFUL_WEIGHT = 0.02;

    /** Further assets start in it for their guessed prices. */
    private static final int FIRST_ASSETS = 30;

    /** A round admits this many assets, and this many more for each that is held. */
    private static final int NEW_ASSETS = 20;

    private static final double NEW_PER_HELD = 0.7;

    /** Idle assets that stay, since those that have just left the portfolio often come back. */
    private static final int SPARE_ASSETS = 20;

    /** Of a band of hinges, the share that is admitted for being near its kink even if none is on the wrong side. */
    private static final double NEAR_HINGES = 0.3;

    /** Reduced costs within this share of the tolerance are rounding. */
    private static final double NOISE_SHARE = 1e-3;

    private final Problem first;
    private final Roster variables;
    private final Roster hinges;
    private final RestrictedDual lp;

    Sifting(Problem problem, Run run, CopyClock clock) {
        first = problem;
        variables = new Roster(run.set().polytope().variables());
        hinges =
                new Roster((problem.model() == Model.EXACT ? 2 : 1) * run.data().periods());
        lp = new RestrictedDual(run, variables, hinges, clock);
    }

    /** Whether the problem differs from the first in nothing but its radius and its floors. */
    boolean serves(Problem problem, Run run) {
        return problem.sample().equals(first.sample())
                && problem.model() == first.model()
                && problem.maxWeight() == first.maxWeight()
                && problem.constraints().equals(first.constraints())
                && run.set().polytope().variables() == variables.values.length;
    }

    @Override
    public Stop minimise(Run run) {
        Polytope polytope = run.set().polytope();
        Certifier certifier = run.certifier();
        Stop stop = run.limitReached(Long.MAX_VALUE);
        if (stop == null) {
            start(run);
        }
        while (stop == null) {
            if (!lp.solve(run)) {
                return run.outOfTime() ? Stop.TIME_LIMIT : Stop.STALLED;
            }
            double[] point = lp.point(variables.values);
            double[] distances = distances(run, point, certifier.offerWeights(polytope.toWeights(point)));
            double[] slopes = lp.slopes(hinges.values);
            double[] rowPrices = lp.rowPrices();
            certifier.offerSlopes(slopes, rowPrices, null);
            double[] prices = certifier.book().prices();
            if (run.certified()) {
                return Stop.CONVERGED;
            }
            if (!exchange(
                    reducedCosts(
                            polytope,
                            prices,
                            Loss.shiftPrice(slopes, run.algebra().kernels()),
                            rowPrices),
                    distances,
                    NOISE_SHARE * run.settings().tolerance())) {
                // GLOP's prices are only as exact as its tolerances, and the best ones may yet close the gap.
                certifier.offerSlopes(slopes);
                return Stop.CONVERGED;
            }
            stop = run.limitReached(Long.MAX_VALUE);
        }
        return stop;
    }

    private double[] reducedCosts(Polytope polytope, double[] assetPrices, double shiftPrice, double[] rowPrices) {
        double[] costs = polytope.variablePrices(assetPrices, shiftPrice);
        double scale = 1 / lp.unit;
        for (int variable = 0; variable < costs.length; variable++) {
            costs[variable] = scale * (costs[variable] - polytope.rows.charge(variable, rowPrices));
        }
        return costs;
    }

    /** How far each hinge is below its kink, which is the reduced cost of its slope. */
    private double[] distances(Run run, double[] point, double[] deviations) {
        double shift = run.set().polytope().shift(point);
        double scale = 1 / lp.unit;
        double[] distances = new double[hinges.values.length];
        for (int hinge = 0; hinge < distances.length; hinge++) {
            distances[hinge] = scale * (shift - RestrictedDual.signed(deviations, hinge));
        }
        return distances;
    }

    /** False if nothing outside the LP would improve it. Only as many leave as there are others to take their slots. */
    private boolean exchange(double[] reducedCosts, double[] distances, double noise) {
        int held = variables.interior();
        int band = band(held);
        int[] newAssets = variables.candidates(reducedCosts, NEW_ASSETS + (int) (NEW_PER_HELD * held), -noise);
        int wrongHinges = hinges.candidates(distances, band, -noise).length;
        if (newAssets.length + wrongHinges == 0) {
            return false;
        }
        int[] newHinges = hinges.candidates(
                distances, Math.max(wrongHinges, (int) (NEAR_HINGES * band)), Double.POSITIVE_INFINITY);
        variables.retire(reducedCosts, Math.max(SPARE_ASSETS, variables.size() - held - newAssets.length), noise);
        hinges.retire(distances, Math.max(band, hinges.size() - held - newHinges.length), noise);
        variables.admit(newAssets);
        hinges.admit(newHinges);
        return true;
    }

    /** The hinges to keep near their kinks: the geometric mean of all of them and of those that sit on one. */
    private int band(int held) {
        return (int) Math.min(hinges.values.length, Math.sqrt(hinges.values.length * (held + 1.0)));
    }

    private void start(Run run) {
        Polytope polytope = run.set().polytope();
        // GLOP is faster without the upper bounds that the rows imply.
        variables.bound(variable -> polytope.signs[variable] != 0
                ? polytope.bindingUpper(variable) - polytope.lower[variable]
                : Double.POSITIVE_INFINITY);
        hinges.bound(hinge ->
                hinge < polytope.periods() ? run.loss().downside() : run.loss().upside());
        if (variables.size() == 0) {
            drawRosters(run, polytope);
        } else {
            keepRosters(run, polytope);
        }
        Arrays.stream(polytope.shifting)
                .filter(variable -> polytope.signs[variable] == 0)
                .forEach(variables::pin);
    }

    /** The last rosters stay, with whatever else a portfolio needs to meet the new limits. */
    private void keepRosters(Run run, Polytope polytope) {
        double[] last = lp.point(variables.values);
        double[] member = polytope.toPoint(run.set().sparseNear(polytope.toWeights(last)));
        IntStream.range(0, member.length)
                .filter(variable -> Math.abs(member[variable] - last[variable]) > FeasibleSet.DUST)
                .forEach(variables::admit);
    }

    /** The variables rest at a feasible corner, so that the first LP has an answer. */
    private void drawRosters(Run run, Polytope polytope) {
        Guess guess = Guess.of(run);
        double[] corner = polytope.toPoint(guess.feasibleCorner());
        double[] guessed = polytope.toPoint(guess.weights);
        double doubtful = run.start().isPresent()
                ? FeasibleSet.DUST
                : DOUBTFUL_WEIGHT * Arrays.stream(guess.weights).max().orElseThrow();
        for (int variable = 0; variable < corner.length; variable++) {
            variables.set(variable, corner[variable] - polytope.lower[variable]);
            if (!variables.isAtBound(variable) || Math.abs(guessed[variable] - corner[variable]) > doubtful) {
                variables.admit(variable);
            }
        }
        variables.admit(variables.candidates(
                reducedCosts(polytope, guess.prices, guess.shiftPrice(), guess.rowPrices()),
                FIRST_ASSETS,
                Double.POSITIVE_INFINITY));
        double[] distances = distances(run, guessed, guess.deviations);
        Arrays.setAll(hinges.values, hinge -> distances[hinge] < 0 ? hinges.upper(hinge) : 0);
        hinges.admit(hinges.candidates(distances, band(variables.size()), Double.POSITIVE_INFINITY));
    }

    @Override
    public void close() {
        lp.close();
    }
}
