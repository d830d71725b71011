package io.semidev.simplex.internal.descent;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.method.Run;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * A method that comes near the optimum by moving one variable at a time, in random order, while the rows are only penalties. Its
 * point is only nearly feasible.
 */
abstract class Descent {
    /** The share of their full step that the multipliers take. With the whole step, one sweep cannot keep up and they swing. */
    static final double DUAL_STEP = 0.5;

    /** No hinge is rounded over less than this share of a typical risk, even if the portfolio has none. */
    static final double LEAST_WIDTH = 1e-3;

    /** A variable that presses on its bound by this much, per unit of its column's length, is not about to move. */
    private static final double DORMANT = 0.1;

    /** Such a variable is priced once in this many sweeps. */
    private static final int DORMANT_SWEEPS = 3;

    private static final double SETTLED = 0.2;

    final Run run;
    final Polytope polytope;
    final double typicalRisk;
    final double[] point;
    final SoftRows rows;

    /** The working variables. */
    int[] variables = {};

    /** By position: how hard the variable last pressed on its bound, per unit of its column's length. */
    double[] pressures = {};

    /** By position: the length of the variable's column, and its cost over all periods. */
    double[] lengths = {};

    double[] costs = {};

    /** The positions of a sweep. */
    int[] order = {};

    int sweeps;
    private final SplittableRandom random = new SplittableRandom(1);

    /** Moves {@code point} in place. */
    Descent(Run run, double[] point) {
        this.run = run;
        this.point = point;
        typicalRisk = run.data().typicalSemiDeviation();
        polytope = run.set().polytope();
        rows = new SoftRows(polytope);
    }

    void workOn(int[] chosen) {
        variables = chosen;
        pressures = new double[chosen.length];
        order = new int[chosen.length];
        lengths = new double[chosen.length];
        costs = new double[chosen.length];
        for (int position = 0; position < chosen.length; position++) {
            lengths[position] = polytope.length(chosen[position]);
            costs[position] = polytope.periods() * polytope.costs[chosen[position]];
        }
        rows.workOn(chosen, point);
    }

    /** How many of the calmest assets it begins with. */
    int firstAssets() {
        return Approach.FIRST_ASSETS;
    }

    /** Whether the rounds so far have come close enough for the prices to mean something. */
    boolean isSteady() {
        return true;
    }

    /** Whether it is known that no period lies beyond a kink, so that nothing is left to descend. */
    boolean isFlat() {
        return false;
    }

    /** How many variables are worth bringing in, if this many would improve. */
    int mostArrivals(int improving) {
        return Integer.MAX_VALUE;
    }

    /** The share of the free variables that may still wait to enter when the rounds end. */
    double settledShare() {
        return SETTLED;
    }

    /** Takes the prices that partial pricing has just found, by variable and with the cost of trading. */
    void learnPrices(IntToDoubleFunction prices) {}

    /** Descends for about as long as it pays before the working variables are chosen anew. */
    abstract void round();

    /** Descends until pivots are the faster way on, where the basis will have about this size. */
    abstract void finish(double basisSize);

    /** The weight θ. */
    abstract double downside();

    /** Fills {@link #order}, and returns how many positions the sweep has. */
    final int shuffleAwake() {
        int count = 0;
        for (int position = 0; position < variables.length; position++) {
            if (pressures[position] < DORMANT || (position + sweeps) % DORMANT_SWEEPS == 0) {
                int other = (int) (((random.nextLong() >>> Integer.SIZE) * (count + 1)) >>> Integer.SIZE);
                order[count++] = order[other];
                order[other] = position;
            }
        }
        sweeps++;
        return count;
    }

    /**
     * One Newton step, cut off at the bounds. Returns the variable's change.
     *
     * @param price the slope of the risk in the variable
     * @param curvature how fast that slope grows
     */
    final double minimiseOver(int position, double price, double curvature) {
        int variable = variables[position];
        double gradient = price + costs[position] - rows.charge(position);
        double value = point[variable];
        if (gradient > 0 ? value <= polytope.lower[variable] : value >= polytope.upper[variable]) {
            pressures[position] = Math.abs(gradient) / lengths[position];
            return 0;
        }
        double target = value - gradient / (curvature + rows.curvature(position));
        point[variable] = target > polytope.upper[variable]
                ? polytope.upper[variable]
                : target > polytope.lower[variable] ? target : polytope.lower[variable];
        pressures[position] = 0;
        rows.move(position, point[variable] - value, polytope.isFree(variable, point[variable]));
        return point[variable] - value;
    }

    /** The mean of some squares by position. Assets count by their weight, but for a corner's sake all count a little. */
    final double typicalOf(double[] squares) {
        double sum = 0;
        double weight = 0;
        for (int position = 0; position < variables.length; position++) {
            int variable = variables[position];
            double share = polytope.signs[variable] == 0 ? 0 : point[variable] + 0.1 / variables.length;
            sum += share * squares[position];
            weight += share;
        }
        return sum / weight;
    }
}
