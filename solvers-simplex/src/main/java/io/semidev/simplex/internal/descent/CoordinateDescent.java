package io.semidev.simplex.internal.descent;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.internal.solve.Run;
import java.util.SplittableRandom;

/**
 * An augmented Lagrangian method that minimises over one variable at a time, in random order, and moves its multipliers after
 * every sweep. A few dozen sweeps, each as cheap as a pivot or two, find most of the optimal basis. Its point is only nearly
 * feasible.
 */
final class CoordinateDescent {
    /** The share of their full step that the multipliers take. With the whole step, one sweep cannot keep up and they swing. */
    static final double DUAL_STEP = 0.5;

    /** A variable that presses on its bound by this much, per unit of its column's length, is not about to move. */
    private static final double DORMANT = 0.1;

    /** Such a variable is priced once in this many sweeps. */
    private static final int DORMANT_SWEEPS = 3;

    /** The kernels take this many columns at once. */
    private static final int GROUP = 4;

    /** Writing the slopes costs several times as much as a price, so moves are applied once this many are waiting. */
    private static final int WAITING_MOVES = 7;

    /** No hinge is rounded over less than this share of a typical risk, even if the portfolio has none. */
    private static final double LEAST_WIDTH = 1e-3;

    private final Run run;
    private final Polytope polytope;
    private final double typicalRisk;
    private final SplittableRandom random = new SplittableRandom(1);
    final double[] point;
    final SoftHinges hinges;
    final SoftRows rows;

    /** The working variables. */
    int[] variables = {};

    /** By position: how hard the variable last pressed on its bound, per unit of its column's length. */
    double[] pressures = {};

    private int[] order = {};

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
    private int sweeps;

    /** The unit vector of the loadings, taken from the first working set. */
    private double[] common = {};

    /** Moves {@code point} and {@code slopes} in place. */
    CoordinateDescent(Run run, double typicalRisk, Loss loss, double[] point, double[] slopes) {
        this.run = run;
        this.typicalRisk = typicalRisk;
        this.point = point;
        polytope = run.set().polytope();
        double[] deviations = new double[slopes.length];
        run.algebra().times(run.data().columns(), polytope.assetCount, polytope.toWeights(point), deviations);

        hinges = new SoftHinges(run.algebra(), loss, run.balancesTerms(), deviations, polytope.shift(point), slopes);
        rows = new SoftRows(polytope);
    }

    void workOn(int[] chosen) {
        variables = chosen;
        pressures = new double[chosen.length];
        order = new int[chosen.length];
        double squares = 0;
        double weight = 0;
        for (int position = 0; position < chosen.length; position++) {
            int variable = chosen[position];
            // Assets count by their weight, but for a corner's sake all count a little.
            double share = polytope.signs[variable] == 0 ? 0 : point[variable] + 0.1 / chosen.length;
            squares += share * polytope.length(variable) * polytope.length(variable);
            weight += share;
        }
        typicalSquaredLength =
                Math.max(squares / weight, LEAST_WIDTH * typicalRisk * typicalRisk * hinges.slopes.length);
        rows.workOn(chosen, point);
        measureLoadings();
    }

    private void measureLoadings() {
        columns = new double[variables.length][];
        loadings = new double[variables.length];
        for (int position = 0; position < variables.length; position++) {
            columns[position] = polytope.column(variables[position]);
            loadings[position] =
                    polytope.length(variables[position]) > 0 ? 1 / polytope.length(variables[position]) : 0;
        }
        if (common.length == 0) {
            common = new double[hinges.slopes.length];
            run.algebra().times(columns, columns.length, loadings, common);
            double size = Math.sqrt(run.algebra().kernels().dot(common, common, common.length));
            run.algebra().kernels().addScaled(size > 0 ? 1 / size - 1 : 0, common, common.length, common);
        }
        run.algebra().transposeTimes(columns, columns.length, common, loadings);
    }

    void sweep(double sharpness) {
        hinges.advance(sharpness, LEAST_WIDTH * typicalRisk);
        if (sweeps == 0) {
            rows.startBudgetAt(hinges.portfolioPrice());
        }
        double curvature = hinges.penalty * hinges.roundedShare;
        // Under tight caps few periods are rounded, and the rows must still be able to move the prices by their own
        // size.
        rows.advance(Math.max(curvature * typicalSquaredLength, hinges.slopes.length * sharpness / hinges.penalty));
        int count = shuffleAwake();
        for (int first = 0; first < count; first += GROUP) {
            int size = Math.min(GROUP, count - first);
            for (int member = 0; member < size; member++) {
                pricedColumns[member] = columns[order[first + member]];
            }
            run.algebra().kernels().dots(pricedColumns, 0, size, hinges.slopes, hinges.slopes.length, prices);
            for (int member = 0; member < size; member++) {
                minimiseOver(order[first + member], prices[member], curvature);
            }
            if (moved >= WAITING_MOVES || first + size == count) {
                applyMoves();
            }
        }
        sweeps++;
        run.algebra().addWork((long) count * hinges.slopes.length);
    }

    private int shuffleAwake() {
        int count = 0;
        for (int position = 0; position < variables.length; position++) {
            if (pressures[position] < DORMANT || (position + sweeps) % DORMANT_SWEEPS == 0) {
                int other = (int) (((random.nextLong() >>> Integer.SIZE) * (count + 1)) >>> Integer.SIZE);
                order[count++] = order[other];
                order[other] = position;
            }
        }
        return count;
    }

    /** One Newton step, cut off at the bounds. */
    private void minimiseOver(int position, double columnPrice, double curvature) {
        int variable = variables[position];
        double[] slopes = hinges.slopes;
        double price = columnPrice + curvature * loadings[position] * movedLoading;
        if (polytope.shifts[variable] != 0) {
            price += polytope.shifts[variable]
                    * Loss.shiftPrice(slopes, run.algebra().kernels());
        }
        double gradient = price + slopes.length * polytope.costs[variable] - rows.charge(position);
        double length = polytope.length(variable);
        double value = point[variable];
        if (gradient > 0 ? value <= polytope.lower[variable] : value >= polytope.upper[variable]) {
            pressures[position] = Math.abs(gradient) / length;
            return;
        }
        double target = value
                - gradient
                        / (curvature * (length * length + LEAST_WIDTH * typicalSquaredLength)
                                + rows.curvature(position));
        point[variable] = target > polytope.upper[variable]
                ? polytope.upper[variable]
                : target > polytope.lower[variable] ? target : polytope.lower[variable];
        double change = point[variable] - value;
        pressures[position] = 0;
        rows.move(position, change);
        hinges.moveShift(change * polytope.shifts[variable]);
        movedColumns[moved] = columns[position];
        movedAmounts[moved++] = hinges.penalty * change;
        movedLoading += loadings[position] * change;
    }

    private void applyMoves() {
        hinges.move(movedColumns, movedAmounts, moved);
        run.algebra().addWork((long) moved * hinges.slopes.length);
        moved = 0;
        movedLoading = 0;
    }
}
