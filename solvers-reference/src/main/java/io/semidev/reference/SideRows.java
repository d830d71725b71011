package io.semidev.reference;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.PlainShape;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.feasible.SparseRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the LP that do not hold returns, as the problem states them: the budget, the floors, each end of each
 * limit, the sales, the short positions and the exposure. Each is an equality or has a lower end only. They are written apart from the form that
 * our own solver uses, so that a peer's answer checks that form too.
 *
 * <p>Their columns are the weights, which may be negative; then a sale for each asset that can be sold, if trades count; the size
 * of each short position; the exposure, if it varies; and any {@link Switches}. The shift is the radius times the exposure, which is the largest
 * position under the l1 norm and otherwise the sum of all their sizes. Cash is in neither.
 */
final class SideRows {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final int assets;
    private final boolean scaled;
    private final List<SparseRows.Draft> drafts = new ArrayList<>();

    /** The asset of each sale. */
    final int[] sold;

    /** The assets that may be short. */
    final int[] shorted;

    /** The exposure's column, or {@link Polytope#NONE}. */
    final int exposure;

    /** Those of a discrete problem, and where their columns begin. */
    final @Nullable Switches switches;

    final int firstSwitch;
    final int columns;
    final List<String> names = new ArrayList<>();
    final SparseRows rows;

    /** Given the problem's {@code set}, the rows are scaled to entries of about 1. */
    SideRows(Problem problem, @Nullable FeasibleSet set) {
        this.problem = problem;
        assets = problem.sample().assets();
        scaled = set != null;
        Constraints constraints = problem.constraints();
        sold = IntStream.range(0, constraints.restrainsTrades() ? assets : 0)
                .filter(asset -> asset != constraints.cash()
                        && constraints.holding(asset) > Math.min(0, constraints.lowerBound(asset)))
                .toArray();
        shorted = IntStream.range(0, constraints.maxShort() > 0 ? assets : 0)
                .filter(asset -> constraints.lowerBound(asset) < 0)
                .toArray();
        boolean varies =
                problem.radius() > 0 && (problem.norm() == Norm.L1 || shorted.length > 0 || constraints.hasCash());
        exposure = varies ? firstShort() + shorted.length : Polytope.NONE;
        firstSwitch = firstShort() + shorted.length + (varies ? 1 : 0);
        switches = problem.isDiscrete() ? new Switches(problem, firstSwitch) : null;
        columns = firstSwitch + (switches == null ? 0 : switches.count());

        addDense("budget", asset -> 1, 1, 1);
        PlainShape plain = set != null && problem.isPlain() ? set.plainShape() : null;
        if (plain == null) {
            problem.returnFloor().ifPresent(floor -> addFloor("floor", floor, 0));
            problem.worstReturnFloor().ifPresent(floor -> addFloor("worst_floor", floor, problem.radius()));
        } else if (plain.hasFloor()) {
            addDense("floor", asset -> plain.excess()[asset], 0, OPEN);
        }
        for (int index = 0; index < constraints.limits().size(); index++) {
            addLimit("limit" + (index + 1), constraints.limits().get(index));
        }
        addSales(constraints);
        addShorts(constraints);
        if (varies) {
            addExposure();
        }
        if (switches != null) {
            switches.addRows(
                    this::add,
                    asset -> Arrays.binarySearch(sold, asset) < 0 ? -1 : assets + Arrays.binarySearch(sold, asset));
        }
        rows = SparseRows.of(columns, drafts);
    }

    int firstShort() {
        return assets + sold.length;
    }

    String columnName(int column) {
        if (switches != null && column >= firstSwitch) {
            return switches.name(column);
        }
        if (column == exposure) {
            return problem.norm() == Norm.L1 ? "peak" : "gross";
        }
        return column < firstShort()
                ? "sale" + (sold[column - assets] + 1)
                : "short" + (shorted[column - firstShort()] + 1);
    }

    private void addShorts(Constraints constraints) {
        for (int index = 0; index < shorted.length; index++) {
            addPair("below" + (shorted[index] + 1), shorted[index], 1, firstShort() + index);
        }
        if (shorted.length > 0) {
            addDense(
                    "max_short",
                    column -> column < firstShort() ? 0 : -1,
                    firstShort() + shorted.length,
                    -constraints.maxShort(),
                    OPEN);
        }
    }

    private void addExposure() {
        int cash = problem.constraints().cash();
        if (problem.norm() == Norm.MAX) {
            addDense(
                    "gross_exposure",
                    column -> column == exposure || column == cash ? 1 : column < firstShort() ? 0 : -2,
                    firstSwitch,
                    1,
                    OPEN);
            return;
        }
        for (int asset = 0; asset < assets; asset++) {
            if (asset != cash) {
                addPair("peak" + (asset + 1), asset, -1, exposure);
            }
        }
        for (int asset : shorted) {
            addPair("trough" + (asset + 1), asset, 1, exposure);
        }
    }

    /** The column plus the signed weight is not negative. */
    private void addPair(String name, int asset, int sign, int column) {
        add(name, new SparseRows.Draft(0, new int[] {asset, column}, new double[] {sign, 1}, OPEN));
    }

    /** What one unit of a column adds to the turnover. Purchases equal the sales and the cash that is spent. */
    double turnover(int column) {
        return column == problem.constraints().cash() ? -1 : column >= assets && column < firstShort() ? 2 : 0;
    }

    /** The turnover when all columns are zero: the cash, and twice the share of the holdings that lies outside the assets. */
    double forcedTurnover() {
        Constraints constraints = problem.constraints();
        return (constraints.hasCash() ? constraints.holding(constraints.cash()) : 0)
                + 2
                        * (1
                                - IntStream.range(0, assets)
                                        .mapToDouble(problem.constraints()::holding)
                                        .sum());
    }

    private void addFloor(String name, double floor, double radius) {
        double least = floor + (exposure == Polytope.NONE ? radius : 0);
        double origin = scaled ? least : 0;
        double unit = scaled ? Math.max(problem.sample().internal().typicalSemiDeviation(), Math.abs(least)) : 1;
        addDense(
                name,
                column -> (column < assets ? problem.sample().mean(column) - origin : column == exposure ? -radius : 0)
                        / unit,
                columns,
                least - origin,
                OPEN);
    }

    private void addLimit(String name, LinearLimit limit) {
        int[] members = IntStream.range(0, limit.terms()).map(limit::asset).toArray();
        double largest = IntStream.range(0, limit.terms())
                .mapToDouble(term -> Math.abs(limit.coefficient(term)))
                .max()
                .orElse(1);
        double unit = scaled ? largest : 1;
        double[] values = IntStream.range(0, limit.terms())
                .mapToDouble(term -> limit.coefficient(term) / unit)
                .toArray();
        if (limit.least() == limit.most()) {
            add(name, new SparseRows.Draft(limit.least() / unit, members, values, limit.least() / unit));
            return;
        }
        if (Double.isFinite(limit.least())) {
            add(name + "_min", new SparseRows.Draft(limit.least() / unit, members, values, OPEN));
        }
        if (Double.isFinite(limit.most())) {
            add(
                    name + "_max",
                    new SparseRows.Draft(
                            -limit.most() / unit,
                            members,
                            Arrays.stream(values).map(value -> -value).toArray(),
                            OPEN));
        }
    }

    private void addSales(Constraints constraints) {
        for (int sale = 0; sale < sold.length; sale++) {
            add(
                    "held" + (sold[sale] + 1),
                    new SparseRows.Draft(
                            constraints.holding(sold[sale]),
                            new int[] {sold[sale], assets + sale},
                            new double[] {1, 1},
                            OPEN));
        }
        if (Double.isFinite(constraints.maxTurnover())) {
            addDense(
                    "turnover",
                    column -> -turnover(column),
                    firstShort(),
                    forcedTurnover() - constraints.maxTurnover(),
                    OPEN);
        }
    }

    private void addDense(String name, IntToDoubleFunction entries, double low, double high) {
        addDense(name, entries, assets, low, high);
    }

    private void addDense(String name, IntToDoubleFunction entries, int length, double low, double high) {
        double zero = scaled ? PrimalLp.ROUNDED_ZERO : 0;
        int[] members = IntStream.range(0, length)
                .filter(column -> Math.abs(entries.applyAsDouble(column)) > zero)
                .toArray();
        add(
                name,
                new SparseRows.Draft(
                        low,
                        members,
                        Arrays.stream(members).mapToDouble(entries).toArray(),
                        high));
    }

    private void add(String name, SparseRows.Draft row) {
        names.add(name);
        drafts.add(row);
    }
}
