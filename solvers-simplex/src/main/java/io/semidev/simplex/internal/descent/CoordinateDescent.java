package io.semidev.simplex.internal.descent;

import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.Run;

/**
 * An augmented Lagrangian method on the hinges of all periods, which moves its multipliers after every sweep. A few dozen sweeps,
 * each as cheap as a pivot or two, find most of the optimal basis.
 */
final class CoordinateDescent extends Descent {
    private static final int SWEEPS_PER_ROUND = 6;

    /** The last sweeps, per square root of the basis's size. By then a sweep saves about as many pivots as it costs. */
    private static final double FINAL_SWEEPS = 3;

    /** The last sweeps sharpen the hinges from 1 to this. Much more can make them swing. */
    private static final double LAST_SHARPNESS = 2.5;

    /** Writing the slopes costs several times as much as a price, so moves are applied once this many are waiting. */
    private static final int WAITING_MOVES = 7;

    /** The kernels take this many columns at once. */
    private static final int GROUP = 4;

    private final SoftHinges hinges;

    /** By position: the variable's column, and its product with a unit vector along what the columns have in common. */
    private double[][] columns = {};

    private double[] loadings = {};
    private final double[][] pricedColumns = new double[GROUP][];
    private final double[] prices = new double[GROUP];

    /** Moves that the slopes do not show yet. Their effect on later prices is estimated from the loadings. */
    private final double[][] movedColumns = new double[WAITING_MOVES + GROUP][];

    private final double[] movedAmounts = new double[WAITING_MOVES + GROUP];
    private int moved;
    private double movedLoading;
    private double typicalSquaredLength;

    /** The unit vector of the loadings, taken from the first working set. */
    private double[] common = {};

    /** Moves {@code point} and {@code slopes} in place. */
    CoordinateDescent(Run run, Loss loss, double[] point, double[] slopes) {
        super(run, point);
        double[] deviations = new double[slopes.length];
        run.data().times(run.algebra(), polytope.toWeights(point), deviations);
        hinges = new SoftHinges(run.algebra(), loss, run.balancesTerms(), deviations, polytope.shift(point), slopes);
    }

    @Override
    void workOn(int[] chosen) {
        super.workOn(chosen);
        double[] squares = new double[chosen.length];
        columns = new double[chosen.length][];
        loadings = new double[chosen.length];
        for (int position = 0; position < chosen.length; position++) {
            double length = lengths[position];
            squares[position] = length * length;
            columns[position] = polytope.column(chosen[position]);
            loadings[position] = length > 0 ? 1 / length : 0;
        }
        typicalSquaredLength =
                Math.max(typicalOf(squares), LEAST_WIDTH * typicalRisk * typicalRisk * hinges.slopes.length);
        if (common.length == 0) {
            common = new double[hinges.slopes.length];
            run.algebra().times(columns, columns.length, loadings, common);
            double size = Math.sqrt(run.algebra().kernels().dot(common, common, common.length));
            run.algebra().kernels().addScaled(size > 0 ? 1 / size - 1 : 0, common, common.length, common);
        }
        run.algebra().transposeTimes(columns, columns.length, common, loadings);
    }

    @Override
    void round() {
        sweep(SWEEPS_PER_ROUND, 1);
    }

    @Override
    void finish(double basisSize) {
        sweep((int) (FINAL_SWEEPS * Math.sqrt(basisSize)), LAST_SHARPNESS);
    }

    @Override
    double downside() {
        return hinges.downside;
    }

    private void sweep(int count, double lastSharpness) {
        for (int sweep = 0; sweep < count && !run.outOfTime(); sweep++) {
            sweepOnce(1 + (lastSharpness - 1) * sweep / count);
        }
        rows.store();
    }

    private void sweepOnce(double sharpness) {
        hinges.advance(sharpness, LEAST_WIDTH * typicalRisk);
        if (sweeps == 0) {
            rows.startBudgetAt(hinges.portfolioPrice());
        }
        double curvature = hinges.penalty * hinges.roundedShare;
        // Under tight caps few periods are rounded, and the rows must still move the prices by their own size.
        rows.advance(Math.max(curvature * typicalSquaredLength, hinges.slopes.length * sharpness / hinges.penalty));
        int count = shuffleAwake();
        for (int first = 0; first < count; first += GROUP) {
            int size = Math.min(GROUP, count - first);
            for (int member = 0; member < size; member++) {
                pricedColumns[member] = columns[order[first + member]];
            }
            run.algebra().kernels().dots(pricedColumns, 0, size, hinges.slopes, hinges.slopes.length, prices);
            for (int member = 0; member < size; member++) {
                move(order[first + member], prices[member], curvature);
            }
            if (moved >= WAITING_MOVES || first + size == count) {
                applyMoves();
            }
        }
        run.algebra().addWork((long) count * hinges.slopes.length);
    }

    private void move(int position, double columnPrice, double curvature) {
        int variable = variables[position];
        double price = columnPrice + curvature * loadings[position] * movedLoading;
        if (polytope.shifts[variable] != 0) {
            price += polytope.shifts[variable] * hinges.shiftPrice();
        }
        double length = lengths[position];
        double change =
                minimiseOver(position, price, curvature * (length * length + LEAST_WIDTH * typicalSquaredLength));
        if (change != 0) {
            hinges.moveShift(change * polytope.shifts[variable]);
            movedColumns[moved] = columns[position];
            movedAmounts[moved++] = hinges.penalty * change;
            movedLoading += loadings[position] * change;
        }
    }

    private void applyMoves() {
        hinges.move(movedColumns, movedAmounts, moved);
        run.algebra().addWork((long) moved * hinges.slopes.length);
        moved = 0;
        movedLoading = 0;
    }
}
