package io.semidev.reference.internal.sift;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPVariable;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.feasible.SparseRows;
import io.semidev.core.method.Run;
import io.semidev.reference.CopyClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * The dual LP of the rostered variables and hinges, inside GLOP. It has a row for each variable of the {@link Polytope},
 * whose multiplier is that variable; a boxed column for each hinge, whose value is the slope; and a column for each end
 * of a limit, whose value is its price. Resting variables move into the costs, and resting slopes into the right sides.
 *
 * <p>Hinge t is period t's downside, and hinge N + t its upside. End 2k is the lower end of row k, and 2k + 1 the upper.
 */
final class RestrictedDual implements AutoCloseable {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Glop glop;
    private final MPObjective objective;
    private final Deviations data;
    private final Roster variables;
    private final Roster hinges;
    private final Roster ends;

    /** The LP's entries are deviations over this, so that they are about 1. */
    final double unit;

    private final List<MPConstraint> rows = new ArrayList<>();
    private final Block endColumns;
    private final Block hingeColumns;
    private final List<MPVariable> capColumns = new ArrayList<>();

    private Polytope polytope;

    /** Whose entries each row holds at present. */
    private int[] loaded = {};

    RestrictedDual(Run run, Roster variables, Roster hinges, CopyClock clock) {
        this.variables = variables;
        this.hinges = hinges;
        data = run.data();
        polytope = run.set().polytope();
        unit = data.typicalSemiDeviation();
        // A later problem may have two floors more.
        ends = new Roster(2 * (polytope.rows.count() + 2));
        glop = new Glop(clock);
        objective = glop.model.objective();
        endColumns = new Block(ends, this::endEntry);
        hingeColumns = new Block(hinges, this::hingeEntry);
    }

    /** Solves for the rosters as they now are, from the last basis, and gives them their values. False if it failed. */
    boolean solve(Run run) {
        boolean newProblem = polytope != run.set().polytope();
        double[] lastShifts = polytope.shifts;
        polytope = run.set().polytope();

        double[] resting = point(variables.resting());
        double[] deviations = new double[data.periods()];
        data.times(run.algebra(), polytope.toWeights(resting), deviations);
        double[] activities = new double[polytope.rows.count()];
        polytope.rows.measure(resting, activities);
        chooseEnds(activities);
        reserveColumns();
        double[] costs = costsUnderRestingSlopes(run);
        glop.write(() -> {
            setEntries(newProblem, lastShifts);
            setHingeColumns(deviations, polytope.shift(resting));
            setEndColumns(activities);
            setRows(costs);
        });
        boolean solved = glop.solve(run);
        if (solved) {
            readValues();
        }
        return solved;
    }

    /** The roster measures each variable from its lower bound. */
    double[] point(double[] values) {
        double[] point = new double[values.length];
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] = polytope.lower[variable] + values[variable];
        }
        return point;
    }

    /** Leaves out the upper ends that only variables resting at zero could press on, as are most rows of the l1 norm. */
    private void chooseEnds(double[] restingActivities) {
        SparseRows limits = polytope.rows;
        boolean[] touched = new boolean[limits.count()];
        for (int slot = 0; slot < variables.slots(); slot++) {
            int variable = variables.member(slot);
            if (variable != Roster.NONE && polytope.signs[variable] != 0) {
                for (int entry = limits.starts[variable]; entry < limits.starts[variable + 1]; entry++) {
                    touched[limits.entryRows[entry]] = true;
                }
            }
        }
        ends.replaceWith(end -> {
            int row = end / 2;
            return row < touched.length
                    && Double.isFinite(side(end))
                    && (end % 2 == 0 || (!isEquality(row) && (touched[row] || restingActivities[row] != 0)));
        });
    }

    private boolean isEquality(int row) {
        return polytope.rows.low[row] == polytope.rows.high[row];
    }

    private double side(int end) {
        return end % 2 == 0 ? polytope.rows.low[end / 2] : polytope.rows.high[end / 2];
    }

    private static double sign(int end) {
        return end % 2 == 0 ? 1 : -1;
    }

    private double endEntry(int variable, int end) {
        return -sign(end) * polytope.rows.entry(end / 2, variable);
    }

    private double hingeEntry(int variable, int hinge) {
        int periods = data.periods();
        double deviation =
                hinge < periods ? polytope.deviation(variable, hinge) : -polytope.deviation(variable, hinge - periods);
        return (deviation - polytope.shifts[variable]) / unit;
    }

    /** Columns are added empty and ahead of need, since adding them costs a call of its own. */
    private void reserveColumns() {
        int before = glop.model.numVariables();
        boolean capped = variables.hasUpperBounds();
        glop.write(() -> {
            grow(endColumns.columns, ends);
            grow(hingeColumns.columns, hinges);
            if (capped) {
                grow(capColumns, variables);
            }
        });
        if (before > 0 && glop.model.numVariables() > before) {
            glop.showNewColumns();
        }
    }

    private void grow(List<MPVariable> columns, Roster roster) {
        if (columns.size() < roster.slots()) {
            int reserved = Math.min(2 * roster.slots(), roster.values.length);
            Collections.addAll(columns, glop.model.makeNumVarArray(reserved - columns.size(), 0, 0));
        }
    }

    /** By slot: what a unit of its variable costs, over all periods. */
    private double[] costsUnderRestingSlopes(Run run) {
        double[] resting = hinges.resting();
        double[] slopes = slopes(resting);
        double shiftPrice = polytope.shifting.length == 0
                ? 0
                : slopes.length - Arrays.stream(resting).sum();
        double[] costs = new double[variables.slots()];
        for (int slot = 0; slot < costs.length; slot++) {
            int variable = variables.member(slot);
            if (variable != Roster.NONE) {
                costs[slot] = polytope.signs[variable]
                                * run.algebra().kernels().dot(polytope.unsignedColumn(variable), slopes, slopes.length)
                        + shiftPrice * polytope.shifts[variable]
                        + slopes.length * polytope.costs[variable];
            }
        }
        return costs;
    }

    /** Writes the entries of the slots that have changed hands, and those that a new problem may have changed. */
    private void setEntries(boolean newProblem, double[] lastShifts) {
        int[] before = loaded;
        loaded = variables.bySlot(before.length);
        endColumns.update();
        hingeColumns.update();
        for (int slot = 0; slot < loaded.length; slot++) {
            if (slot == rows.size()) {
                rows.add(glop.model.makeConstraint());
            }
            boolean newcomer = differs(before, loaded, slot);
            endColumns.write(rows.get(slot), loaded[slot], newcomer || newProblem);
            boolean shifts = loaded[slot] != Roster.NONE
                    && (polytope.shifts[loaded[slot]] != 0 || lastShifts[loaded[slot]] != 0);
            hingeColumns.write(rows.get(slot), loaded[slot], newcomer || (newProblem && shifts));
        }
    }

    private static boolean differs(int[] before, int[] now, int slot) {
        return slot >= before.length || before[slot] != now[slot];
    }

    private void setHingeColumns(double[] restingDeviations, double restingShift) {

        hingeColumns.forEachMember((column, hinge) ->
                setColumn(column, 0, hinges.upper(hinge), (restingShift - signed(restingDeviations, hinge)) / unit));
    }

    private void setEndColumns(double[] restingActivities) {
        endColumns.forEachMember((column, end) -> setColumn(
                column,
                isEquality(end / 2) ? -INFINITY : 0,
                INFINITY,
                sign(end) * (restingActivities[end / 2] - side(end))));
    }

    /** Each row's right side, and the column that prices its variable's upper bound. */
    private void setRows(double[] costs) {
        for (int slot = 0; slot < loaded.length; slot++) {
            boolean empty = loaded[slot] == Roster.NONE;
            rows.get(slot).setLb(empty ? -INFINITY : -costs[slot] / unit);
            if (slot < capColumns.size()) {
                double upper = empty ? INFINITY : variables.upper(loaded[slot]);
                rows.get(slot).setCoefficient(capColumns.get(slot), 1);
                setColumn(capColumns.get(slot), 0, upper < INFINITY ? INFINITY : 0, upper < INFINITY ? upper : 0);
            }
        }
    }

    private void setColumn(MPVariable column, double lower, double upper, double cost) {
        column.setBounds(lower, upper);
        objective.setCoefficient(column, cost);
    }

    private void readValues() {
        for (int slot = 0; slot < loaded.length; slot++) {
            if (loaded[slot] != Roster.NONE) {
                variables.set(loaded[slot], rows.get(slot).dualValue());
            }
        }
        hingeColumns.forEachMember((column, hinge) -> hinges.set(hinge, column.solutionValue()));
    }

    /** Of the polytope's rows, in the last solution. */
    double[] rowPrices() {
        double[] prices = new double[polytope.rows.count()];
        endColumns.forEachMember((column, end) -> prices[end / 2] += sign(end) * unit * column.solutionValue());
        return prices;
    }

    /** A period's deviation as one of its hinges sees it. */
    static double signed(double[] deviations, int hinge) {
        return hinge < deviations.length ? deviations[hinge] : -deviations[hinge - deviations.length];
    }

    /** The slope of each period, from the values of its hinges. */
    double[] slopes(double[] hingeValues) {
        double[] slopes = Arrays.copyOf(hingeValues, data.periods());
        for (int hinge = slopes.length; hinge < hingeValues.length; hinge++) {
            slopes[hinge - slopes.length] -= hingeValues[hinge];
        }
        return slopes;
    }

    @Override
    public void close() {
        glop.close();
    }

    private interface Entries {
        double of(int variable, int member);
    }

    /** The columns of one roster. */
    private final class Block {
        final List<MPVariable> columns = new ArrayList<>();
        private final Roster roster;
        private final Entries entries;
        private int[] members = {};
        private int[] changedSlots = {};

        Block(Roster roster, Entries entries) {
            this.roster = roster;
            this.entries = entries;
        }

        /** Follows the roster, and shuts the columns that it has left. */
        void update() {
            int[] before = members;
            members = roster.bySlot(before.length);
            changedSlots = IntStream.range(0, members.length)
                    .filter(slot -> differs(before, members, slot))
                    .toArray();
            for (int slot : changedSlots) {
                if (members[slot] == Roster.NONE) {
                    setColumn(columns.get(slot), 0, 0, 0);
                }
            }
        }

        void write(MPConstraint row, int variable, boolean whole) {
            for (int index = 0; index < (whole ? members.length : changedSlots.length); index++) {
                int slot = whole ? index : changedSlots[index];
                boolean empty = variable == Roster.NONE || members[slot] == Roster.NONE;
                row.setCoefficient(columns.get(slot), empty ? 0 : Glop.entry(entries.of(variable, members[slot])));
            }
        }

        void forEachMember(ObjIntConsumer<MPVariable> action) {
            for (int slot = 0; slot < members.length; slot++) {
                if (members[slot] != Roster.NONE) {
                    action.accept(columns.get(slot), members[slot]);
                }
            }
        }
    }
}
