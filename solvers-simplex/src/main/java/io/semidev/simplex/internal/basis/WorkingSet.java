package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.method.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The variables that the method currently considers, by position. All others rest on one of their bounds. */
public final class WorkingSet {
    /** Even a riskless asset counts as this share of a typical one when the length of a step is measured. */
    private static final double LEAST_RISK_SHARE = 0.1;

    private final Run run;
    public final Polytope polytope;
    final double typicalRisk;

    /** The periods that the columns hold. */
    public final PeriodView view;

    /** By variable: its value, which for a member is as of the last {@link #store}. */
    public final double[] point;

    /** By variable: whether it is in the set. */
    public final boolean[] members;

    public int size;
    public int[] variables = {};
    double[][] columns = {};
    double[] values = {};
    double[] lower = {};

    /** Infinite where the budget already implies the bound. */
    double[] upper = {};

    /** The slope of the objective in each variable, counting only the hinges that are above their kink. */
    double[] prices = {};

    /** The part of each price that comes from trading, and from periods outside the view. */
    double[] outsidePrices = {};

    /** The squared risk of each variable. Edges are steepest in the norm that these weigh. */
    double[] metrics = {};

    /** What one unit of each variable adds to the shift. */
    public double[] shifts = {};

    /** The answer of {@link #liveRows}, until the members change. */
    private int @Nullable [] liveRows;

    /** Starts with the {@code wanted} variables in their order, and any others that cannot rest. The set moves the point in place. */
    public WorkingSet(Run run, PeriodView view, double[] point, int[] wanted) {
        this.run = run;
        this.polytope = run.set().polytope();
        this.typicalRisk = run.data().typicalSemiDeviation();
        this.view = view;
        this.point = point;
        this.members = new boolean[point.length];
        reserve(wanted.length);
        for (int variable : wanted) {
            append(variable);
        }
        for (int variable = 0; variable < point.length; variable++) {
            if (polytope.isFree(variable, point[variable]) && !members[variable]) {
                append(variable);
            }
        }
        // The budget needs a variable even at a corner where all of them rest.
        int largest = polytope.largestHolding(point);
        if (!members[largest]) {
            append(largest);
        }
    }

    /** The variables that are marked. */
    public static int[] listOf(boolean[] marked) {
        int[] list = new int[marked.length];
        int count = 0;
        for (int variable = 0; variable < marked.length; variable++) {
            if (marked[variable]) {
                list[count++] = variable;
            }
        }
        return Arrays.copyOf(list, count);
    }

    /** Adds a variable at the end, with no price yet, and returns its position. */
    int append(int variable) {
        reserve(size + 1);
        put(size, variable);
        return size++;
    }

    private void reserve(int count) {
        if (count > variables.length) {
            int capacity = Math.min(members.length, Math.max(32, 2 * count));
            variables = Arrays.copyOf(variables, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
            lower = Arrays.copyOf(lower, capacity);
            upper = Arrays.copyOf(upper, capacity);
            prices = Arrays.copyOf(prices, capacity);
            outsidePrices = Arrays.copyOf(outsidePrices, capacity);
            metrics = Arrays.copyOf(metrics, capacity);
            shifts = Arrays.copyOf(shifts, capacity);
        }
    }

    /** Swaps a variable that rests, and has been stored, for another. */
    void replace(int position, int variable) {
        members[variables[position]] = false;
        put(position, variable);
    }

    /** Takes out such a variable, whose position goes to the last one. */
    void remove(int position) {
        int last = --size;
        if (position == last) {
            members[variables[last]] = false;
            liveRows = null;
        } else {
            replace(position, variables[last]);
        }
    }

    private void put(int position, int variable) {
        double risk = polytope.risk(variable) + LEAST_RISK_SHARE * typicalRisk;
        members[variable] = true;
        liveRows = null;
        variables[position] = variable;
        values[position] = point[variable];
        lower[position] = polytope.lower[variable];
        upper[position] = polytope.bindingUpper(variable);
        shifts[position] = polytope.shifts[variable];
        columns[position] = view.restrict(polytope.column(variable), shifts[position]);
        outsidePrices[position] = view.outsidePrice(variable);
        metrics[position] = risk * risk;
    }

    public boolean isFree(int position) {
        return values[position] > lower[position] && values[position] < upper[position];
    }

    /** The rows that can bind: all but the links of assets that rest at zero. */
    int[] liveRows() {
        if (liveRows == null) {
            boolean[] live = new boolean[polytope.rows.count()];
            Arrays.fill(live, 0, polytope.limitRows, true);
            for (int variable = 0; live.length > polytope.limitRows && variable < point.length; variable++) {
                if ((members[variable] || point[variable] > 0) && polytope.signs[variable] != 0) {
                    live[polytope.limitRows + polytope.assets[variable]] = true;
                }
            }
            liveRows = listOf(live);
        }
        return liveRows;
    }

    /** Adds what this amount of a member contributes to the live rows. A variable without an asset is in every link, and few of those are live. */
    void addToRows(int position, double amount, double[] activities) {
        int variable = variables[position];
        if (polytope.signs[variable] != 0) {
            polytope.rows.add(variable, amount, activities);
            return;
        }
        for (int row : liveRows()) {
            activities[row] += amount * polytope.rows.entry(row, variable);
        }
    }

    /** δ at the present values. */
    public double shift() {
        double shift = polytope.fixedShift;
        for (int variable : polytope.shifting) {
            shift += members[variable] ? 0 : polytope.shifts[variable] * point[variable];
        }
        for (int position = 0; polytope.shifting.length > 0 && position < size; position++) {
            shift += shifts[position] * values[position];
        }
        return shift;
    }

    /** Writes the values into the point, with rounding errors snapped to the bounds. */
    public void store() {
        for (int position = 0; position < size; position++) {
            point[variables[position]] = polytope.snap(variables[position], values[position]);
        }
    }

    /** The deviations in the view when all members are zero; it may be empty if they are zero too. */
    double[] restingDeviations() {
        double[] resting = new double[point.length];
        boolean any = false;
        for (int variable = 0; variable < point.length; variable++) {
            if (point[variable] != 0 && !members[variable]) {
                resting[variable] = point[variable];
                any = true;
            }
        }
        if (!any && view.isWhole()) {
            return new double[0];
        }
        double[] deviations = new double[polytope.periods()];
        run.data().times(run.algebra(), polytope.toWeights(resting), deviations);
        return view.restrict(deviations, polytope.shift(resting));
    }
}
