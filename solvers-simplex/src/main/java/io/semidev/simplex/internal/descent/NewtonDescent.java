package io.semidev.simplex.internal.descent;

import io.semidev.core.internal.risk.Loss;
import io.semidev.core.internal.risk.Risk;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.method.Run;
import java.util.function.IntToDoubleFunction;

/**
 * Newton's method for tall samples, whose risk is all but smooth. Each step takes the gradient from all periods and the curvature
 * from a few hundred near the kink, and minimises that quadratic model by sweeps which read only those few.
 */
final class NewtonDescent extends Descent {
    /** Periods in the model, per free variable. A step shrinks the error by about the root of this. */
    private static final int MODEL_PERIODS_PER_FREE = 12;

    /** The hinges are rounded off over this many periods per free variable. */
    private static final int ROUNDED_PER_FREE = 4;

    /**
     * Coordinate descent leaves fewer pivots to do. With k free variables they cost about k³ and its sweeps about N k√k, so it wins
     * unless N is this many times k√k.
     */
    private static final double LEAST_LENGTH = 3.5;

    /** The model has at least one period in this many, since a step on a very tall sample is worth a better one. */
    private static final int MODEL_DIVISOR = 30;

    /** The model has no curvature along the portfolio itself, so the rows must resist this much more than usual. */
    private static final double ROW_STIFFNESS = 6;

    /** The gain of θ on the difference between the two terms, which was found by trial. */
    private static final double BALANCING = 1;

    private static final int FIRST_ASSETS = 32;
    private static final int SPARE_ARRIVALS = 16;
    private static final int LEAST_FREE = 20;

    /** The final steps take in many arrivals, so the rounds can end early. */
    private static final double SETTLED = 0.8;

    private static final int SWEEPS_PER_STEP = 4;
    private static final int STEPS_PER_ROUND = 2;
    private static final int MAX_FINAL_STEPS = 8;

    /** The descent ends once a step has moved the slopes by this much in squares, per variable of the basis. */
    private static final double SHORT_STEP = 1.5;

    /** A step's own curvature corrects the model's by at most this factor. */
    private static final double MOST_CORRECTION = 2;

    private final Algebra algebra;
    private final double[] deviations;
    private final double[] slopes;
    private double downside;
    private double shift;
    private int free;
    private int steps;

    /** The width over which a hinge is rounded. */
    private double width;

    /** By position: the variable's column, and what it adds to the residuals of the model's periods. */
    private double[][] columns = {};

    private double[][] modelColumns = {};
    private double[] modelSquares = {};

    /** By position: the slope of the risk under the present slopes; empty until it is known. */
    private double[] prices = {};

    /** The model's curvature per square of those residuals. */
    private double curvature;

    /** Moves {@code point} and {@code slopes} in place. */
    NewtonDescent(Run run, Loss loss, double[] point, double[] slopes) {
        super(run, point);
        this.slopes = slopes;
        algebra = run.algebra();
        downside = loss.downside();
        deviations = run.certifier().offerWeights(polytope.toWeights(point)).clone();
        shift = polytope.shift(point);
    }

    static boolean suits(int free, int periods) {
        return periods >= LEAST_LENGTH * free * Math.sqrt(free);
    }

    @Override
    void workOn(int[] chosen) {
        super.workOn(chosen);
        free = 0;
        for (int variable : chosen) {
            free += polytope.isFree(variable, point[variable]) ? 1 : 0;
        }
        free = Math.max(LEAST_FREE, free);
        int[] periods = chooseModel();
        columns = new double[chosen.length][];
        modelColumns = new double[chosen.length][periods.length];
        modelSquares = new double[chosen.length];
        for (int position = 0; position < chosen.length; position++) {
            double[] column = polytope.column(chosen[position]);
            double[] own = modelColumns[position];
            double ownShift = polytope.shifts[chosen[position]];
            for (int index = 0; index < periods.length; index++) {
                own[index] = column[periods[index]] - ownShift;
            }
            columns[position] = column;
            modelSquares[position] = algebra.kernels().dot(own, own, own.length);
        }
        algebra.addWork(2L * chosen.length * periods.length);
        if (steps == 0) {
            takeSlopes();
            rows.startBudgetAt(algebra.kernels().dot(deviations, slopes, slopes.length));
        }
    }

    /** Periods near the kink. How densely they lie gives the curvature and the width. */
    private int[] chooseModel() {
        double[] distances = new double[deviations.length];
        for (int period = 0; period < distances.length; period++) {
            distances[period] = Math.abs(deviations[period] - shift);
        }
        int wanted = Math.max(MODEL_PERIODS_PER_FREE * free, distances.length / MODEL_DIVISOR);
        NearPeriods near = NearPeriods.of(distances, wanted, algebra.kernels());
        double span = Math.max(2 * near.reach(), LEAST_WIDTH * typicalRisk);
        curvature = 1 / span;
        width = span * ROUNDED_PER_FREE * free / Math.max(1, near.periods().length);

        return near.periods();
    }

    @Override
    int firstAssets() {
        return FIRST_ASSETS;
    }

    @Override
    int mostArrivals(int improving) {
        return improving + SPARE_ARRIVALS;
    }

    @Override
    double settledShare() {
        return SETTLED;
    }

    @Override
    void learnPrices(IntToDoubleFunction known) {
        prices = new double[variables.length];
        for (int position = 0; position < prices.length; position++) {
            prices[position] = known.applyAsDouble(variables[position]) - costs[position];
        }
    }

    @Override
    boolean isSteady() {
        return steps > 1;
    }

    @Override
    boolean isFlat() {
        Risk risk = Risk.of(deviations, shift, algebra.kernels());
        return (run.balancesTerms() ? risk.worstCase() : risk.downside()) <= shift;
    }

    /** The first model is taken far from the optimum, and is good for one step. */
    @Override
    void round() {
        for (int left = steps == 0 ? 1 : STEPS_PER_ROUND; left > 0; left--) {
            step();
        }
    }

    @Override
    void finish(double basisSize) {
        for (int step = 0; step < MAX_FINAL_STEPS && !isFlat() && !run.outOfTime(); step++) {
            if (step() <= SHORT_STEP * basisSize) {
                return;
            }
        }
    }

    @Override
    double downside() {
        return downside;
    }

    /** Returns how far it moved the slopes, in squares: about the periods that crossed a kink. */
    private double step() {
        steps++;
        if (prices.length == 0) {
            price();
        }
        double[] changes = new double[variables.length];
        double[] modelMoves = new double[modelColumns[0].length];
        for (int sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
            sweep(changes, modelMoves);
        }
        rows.store();
        return follow(changes, algebra.kernels().dot(modelMoves, modelMoves, modelMoves.length));
    }

    private void price() {
        prices = new double[variables.length];
        algebra.transposeTimes(columns, columns.length, slopes, prices);
        double shiftPrice = polytope.shifting.length == 0 ? 0 : Loss.shiftPrice(slopes, algebra.kernels());
        for (int position = 0; position < prices.length; position++) {
            prices[position] += shiftPrice * polytope.shifts[variables[position]];
        }
    }

    /** One sweep over the model, which adds to the step's changes and to the moves of the model's residuals. */
    private void sweep(double[] changes, double[] modelMoves) {
        Kernels kernels = algebra.kernels();
        double typical = Math.max(typicalOf(modelSquares), LEAST_WIDTH * typicalRisk * typicalRisk * modelMoves.length);
        rows.advance(ROW_STIFFNESS * curvature * typical);
        int count = shuffleAwake();
        for (int index = 0; index < count; index++) {
            int position = order[index];
            double[] own = modelColumns[position];
            double change = minimiseOver(
                    position,
                    prices[position] + curvature * kernels.dot(own, modelMoves, own.length),
                    curvature * (modelSquares[position] + LEAST_WIDTH * typical));
            if (change != 0) {
                kernels.addScaled(change, own, own.length, modelMoves);
                changes[position] += change;
            }
        }
        algebra.addWork(2L * count * modelMoves.length);
    }

    /** Takes the step in all periods, and corrects the curvature by what the slopes did along it. */
    private double follow(double[] changes, double modelSquare) {
        Kernels kernels = algebra.kernels();
        double[] moves = new double[deviations.length];
        algebra.times(columns, columns.length, changes, moves);
        kernels.addScaled(1, moves, moves.length, deviations);
        shift = polytope.shift(point);
        double[] fall = slopes.clone();
        takeSlopes();
        kernels.addScaled(-1, slopes, fall.length, fall);
        double met = -kernels.dot(fall, moves, fall.length) / modelSquare;
        if (met > 0) {
            curvature = Math.max(curvature / MOST_CORRECTION, Math.min(met, MOST_CORRECTION * curvature));
        }
        if (run.balancesTerms()) {
            balance();
            takeSlopes();
        }
        return kernels.dot(fall, fall, fall.length);
    }

    /** A change of θ pulls on each variable through the periods between the kinks, which is a sum of that many random terms. */
    private void balance() {
        Kernels kernels = algebra.kernels();
        double excess = kernels.hingeSum(deviations, 1, shift) - kernels.hingeSum(deviations, -1, shift);
        double moved = downside + BALANCING * excess / (Math.max(shift, width) * free);
        downside = Math.max(0, Math.min(1, moved));
    }

    private void takeSlopes() {
        prices = new double[0];
        double[] scaled = new double[deviations.length];
        algebra.kernels().addScaled(1 / width, deviations, scaled.length, scaled);
        double upside = 1 - downside;
        // The rounded part straddles the kink.
        double kink = shift / width - (downside * downside + upside * upside) / 2;
        algebra.kernels().clip(scaled, kink, downside, upside, slopes);
    }
}
