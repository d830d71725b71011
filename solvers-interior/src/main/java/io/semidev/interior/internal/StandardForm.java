package io.semidev.interior.internal;

import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.feasible.SparseRows;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.method.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The problem as the linear program min cᵀx with Mx = b and 0 ≤ x ≤ u, whose objective is N times the problem's.
 *
 * <p>Its rows are the periods, the limits and the links. With y = Az, a period's row is y − p + s = δ in the paper's model, where p is the
 * shortfall. In the exact model it is y − p + q − a = −δ, where q is the excess and a + b = 2δ is a link, and one more limit charges
 * for what Σq has over Σp. A shift that varies is a variable, which a limit defines.
 *
 * <p>The variables come in groups, one for each asset and then one for each period. A group's variables share its column, each with a sign, and
 * some of them add up in its link. Then come the variables that are only in limits, and last the {@link Dense} ones.
 */
final class StandardForm {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    /** The first point gives no asset more risk than this many typical ones, and each limit this much slack in its own unit. */
    private static final double WILD = 4;

    private static final double SLACK = 0.1;

    private static final int NONE = Polytope.NONE;

    /** The peak or the shift. It has one entry for all the periods, and one for all the links of a range of groups. */
    record Dense(int variable, double inPeriods, int firstGroup, int endGroup, double inLinks) {}

    final int periods;
    final int assets;
    final int groups;
    final int limits;

    /** The limit that weighs the two terms of the exact model, or {@link Polytope#NONE}. */
    final int balance;

    /** By group: its first variable. One more entry ends the last. */
    final int[] groupStarts;

    final List<Dense> dense = new ArrayList<>();

    /** By variable, as are the costs, the bounds and the typical sizes. Only the first {@link #size} entries count. */
    final double[] signs;

    final boolean[] linked;
    final double[] costs;
    final double[] upper;
    final double[] units;

    /** b, by row. A group without a link has a row of zeros. */
    final double[] ends;

    int size;

    private final Polytope polytope;
    private final Deviations data;
    private final Algebra algebra;
    private final int shiftRow;

    /** By variable: the polytope's that it measures from its lower bound, or {@link Polytope#NONE}. */
    private final int[] origins;

    /** The entries in the limits, by variable. */
    private final int[] entryStarts;

    private final int[] entryLimits;
    private final double[] entryValues;
    private final double[] byAsset;
    private final double[] byPeriod;

    StandardForm(Run run) {
        polytope = run.set().polytope();
        data = run.data();
        algebra = run.algebra();
        periods = data.periods();
        assets = data.assets();
        groups = assets + periods;
        int rows = polytope.limitRows;
        shiftRow = polytope.shifting.length > 0 ? rows++ : NONE;
        balance = run.balancesTerms() ? rows++ : NONE;
        limits = rows;
        int most = polytope.variables() + assets + 4 * periods + limits + 2;
        groupStarts = new int[groups + 1];
        signs = new double[most];
        linked = new boolean[most];
        costs = new double[most];
        upper = new double[most];
        units = new double[most];
        origins = new int[most];
        entryStarts = new int[most + 1];
        entryLimits = new int[polytope.rows.entryRows.length + most + 1];
        entryValues = new double[entryLimits.length];
        ends = new double[periods + limits + groups];
        byAsset = new double[assets];
        byPeriod = new double[periods];

        double weight = (1 + 2 * Math.min(1, polytope.mostShort)) / assets;
        double shift =
                polytope.fixedShift + weight * Arrays.stream(polytope.shifts).sum();
        double risk = (data.typicalSemiDeviation() > 0 ? data.typicalSemiDeviation() : 1) * weight * Math.sqrt(assets);
        addAssets(weight);
        addPeriods(risk + shift, shift);
        addSlacks(periods * risk);
        addDense(weight, shift);
    }

    private boolean hasLinks() {
        return polytope.rows.count() > polytope.limitRows;
    }

    private void addAssets(double usual) {
        int other = assets;
        for (int asset = 0; asset < assets; asset++) {

            double wildness = data.semiDeviations()[asset] / (WILD * data.typicalSemiDeviation());
            double weight = wildness > 1 ? usual / wildness : usual;
            groupStarts[asset] = size;
            addCopy(asset, weight);
            for (; other < polytope.variables() && polytope.assets[other] == asset; other++) {
                addCopy(other, weight);
            }
            if (hasLinks()) {
                linked[add(0, 0, OPEN, usual)] = true;
            }
        }
        double[] activities = new double[polytope.rows.count()];
        polytope.rows.measure(polytope.lower, activities);
        data.times(algebra, polytope.toWeights(polytope.lower), byPeriod);
        for (int period = 0; period < periods; period++) {
            ends[period] = (balance == NONE ? 1 : -1) * polytope.fixedShift - byPeriod[period];
        }
        for (int row = 0; row < activities.length; row++) {
            ends[row < polytope.limitRows ? periods + row : link(row - polytope.limitRows)] = -activities[row];
        }
        if (shiftRow != NONE) {
            ends[periods + shiftRow] = polytope.shift(polytope.lower) - polytope.fixedShift;
        }
    }

    /** A variable without room stays on its bound, and is left out. */
    private void addCopy(int origin, double unit) {
        if (polytope.upper[origin] <= polytope.lower[origin]) {
            return;
        }
        boolean isPeak = polytope.signs[origin] == 0 && isInLinks(origin);
        int variable = add(
                polytope.signs[origin],
                periods * polytope.costs[origin],
                isPeak ? OPEN : polytope.bindingUpper(origin) - polytope.lower[origin],
                unit);
        origins[variable] = origin;
        linked[variable] = hasLinks() && polytope.signs[origin] != 0;
        SparseRows rows = polytope.rows;
        for (int entry = rows.starts[origin];
                entry < rows.starts[origin + 1] && rows.entryRows[entry] < polytope.limitRows;
                entry++) {
            enter(rows.entryRows[entry], rows.entryValues[entry]);
        }
        if (polytope.shifts[origin] != 0) {
            enter(shiftRow, -polytope.shifts[origin]);
        }
    }

    private boolean isInLinks(int origin) {
        return hasLinks() && polytope.rows.entry(polytope.limitRows, origin) != 0;
    }

    private void addPeriods(double deviation, double shift) {
        for (int period = 0; period < periods; period++) {
            groupStarts[assets + period] = size;
            add(-1, 1, OPEN, deviation);
            if (balance == NONE) {
                add(1, 0, OPEN, deviation);
                continue;
            }
            enter(balance, -1);
            add(1, 0, OPEN, deviation);
            enter(balance, 1);
            if (shiftRow == NONE) {
                add(-1, 0, 2 * polytope.fixedShift, shift);
            } else {
                linked[add(-1, 0, OPEN, shift)] = true;
                linked[add(0, 0, OPEN, shift)] = true;
                ends[link(assets + period)] = 2 * polytope.fixedShift;
            }
        }
        groupStarts[groups] = size;
    }

    private void addSlacks(double totalRisk) {
        SparseRows rows = polytope.rows;
        for (int row = 0; row < polytope.limitRows; row++) {
            boolean hasHigh = rows.high[row] < OPEN;
            if (!hasHigh && rows.low[row] == -OPEN) {
                addSlack(row, 1, 0, OPEN, 1);
                addSlack(row, -1, 0, OPEN, 1);
                continue;
            }
            ends[periods + row] += hasHigh ? rows.high[row] : rows.low[row];
            if (rows.low[row] < rows.high[row]) {
                addSlack(row, hasHigh ? 1 : -1, 0, rows.high[row] - rows.low[row], SLACK);
            }
        }
        if (balance != NONE) {
            addSlack(balance, -1, 1, OPEN, totalRisk / Math.sqrt(periods));
            addSlack(balance, 1, 0, OPEN, totalRisk / Math.sqrt(periods));
        }
    }

    private void addSlack(int limit, int sign, double cost, double most, double unit) {
        add(0, cost, most, unit);
        enter(limit, sign);
    }

    private void addDense(double weight, double shift) {
        int peak = NONE;
        for (int origin = assets; origin < polytope.variables(); origin++) {
            if (polytope.signs[origin] == 0 && isInLinks(origin)) {
                peak = origin;
            } else if (polytope.assets[origin] == NONE) {
                addCopy(origin, weight);
            }
        }
        if (peak != NONE) {
            dense.add(new Dense(size, 0, 0, assets, -1));
            addCopy(peak, 3 * weight);
        }
        if (shiftRow != NONE) {
            dense.add(balance == NONE ? new Dense(size, -1, 0, 0, 0) : new Dense(size, 1, assets, groups, -2));
            addSlack(shiftRow, 1, periods, OPEN, shift);
        }
    }

    private int add(double sign, double cost, double most, double unit) {
        signs[size] = sign;
        costs[size] = cost;
        upper[size] = most;
        units[size] = Math.min(unit, most / 2);
        origins[size] = NONE;
        entryStarts[size + 1] = entryStarts[size];
        return size++;
    }

    /** Gives the last variable an entry. */
    private void enter(int limit, double value) {
        entryLimits[entryStarts[size]] = limit;
        entryValues[entryStarts[size]++] = value;
    }

    /** The row of a group's link. */
    int link(int group) {
        return periods + limits + group;
    }

    double[] column(int asset) {
        return data.column(asset);
    }

    /** Adds this much of a variable's entries in the limits to {@code sums}, in which the limits begin at {@code offset}. */
    void addEntries(int variable, double amount, double[] sums, int offset) {
        for (int entry = entryStarts[variable]; entry < entryStarts[variable + 1]; entry++) {
            sums[offset + entryLimits[entry]] += amount * entryValues[entry];
        }
    }

    /** What the limits charge for a unit of a variable at these prices, by row. */
    double charge(int variable, double[] prices) {
        double sum = 0;
        for (int entry = entryStarts[variable]; entry < entryStarts[variable + 1]; entry++) {
            sum += entryValues[entry] * prices[periods + entryLimits[entry]];
        }
        return sum;
    }

    /** Mx. */
    double[] times(double[] x) {
        double[] rows = timesWithoutReturns(x);
        data.times(algebra, byAsset, byPeriod);
        algebra.kernels().addScaled(1, byPeriod, periods, rows);
        return rows;
    }

    /** The same if each asset's variables cancel, which takes no pass over the returns. */
    double[] timesWithoutReturns(double[] x) {
        double[] rows = new double[ends.length];
        for (int group = 0; group < groups; group++) {
            double net = 0;
            double total = 0;
            for (int variable = groupStarts[group]; variable < groupStarts[group + 1]; variable++) {
                net += signs[variable] * x[variable];
                total += linked[variable] ? x[variable] : 0;
            }
            rows[link(group)] = total;
            if (group < assets) {
                byAsset[group] = net;
            } else {
                rows[group - assets] = net;
            }
        }
        for (int variable = 0; variable < size; variable++) {
            addEntries(variable, x[variable], rows, periods);
        }
        for (Dense column : dense) {
            for (int period = 0; period < periods; period++) {
                rows[period] += column.inPeriods * x[column.variable];
            }
            for (int group = column.firstGroup; group < column.endGroup; group++) {
                rows[link(group)] += column.inLinks * x[column.variable];
            }
        }
        return rows;
    }

    /** Mᵀy. */
    double[] transposeTimes(double[] y) {
        System.arraycopy(y, 0, byPeriod, 0, periods);
        data.prices(algebra, byPeriod, byAsset);
        double[] prices = new double[size];
        for (int variable = 0; variable < size; variable++) {
            prices[variable] = charge(variable, y);
        }
        for (int group = 0; group < groups; group++) {
            double price = group < assets ? byAsset[group] : y[group - assets];
            for (int variable = groupStarts[group]; variable < groupStarts[group + 1]; variable++) {
                prices[variable] += signs[variable] * price + (linked[variable] ? y[link(group)] : 0);
            }
        }
        for (Dense column : dense) {
            prices[column.variable] += column.inPeriods * sum(y, 0, periods)
                    + column.inLinks * sum(y, link(column.firstGroup), link(column.endGroup));
        }
        return prices;
    }

    static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int index = from; index < to; index++) {
            sum += values[index];
        }
        return sum;
    }

    /** The portfolio of a point. */
    double[] weights(double[] x) {
        double[] point = polytope.lower.clone();
        for (int variable = 0; variable < size; variable++) {
            int origin = origins[variable];
            if (origin != NONE) {
                point[origin] = x[variable] == upper[variable] ? polytope.upper[origin] : point[origin] + x[variable];
            }
        }
        double[] weights = polytope.toWeights(point);
        // An asset's long and short variables can cancel but for rounding.
        Arrays.setAll(weights, asset -> Math.abs(weights[asset]) < FeasibleSet.DUST ? 0 : weights[asset]);
        return weights;
    }

    double[] slopes(double[] y) {
        double[] slopes = new double[periods];
        Arrays.setAll(slopes, period -> -y[period]);
        return slopes;
    }

    /** The prices of the polytope's rows. */
    double[] rowPrices(double[] y) {
        double[] prices = new double[polytope.rows.count()];
        Arrays.setAll(prices, row -> y[row < polytope.limitRows ? periods + row : link(row - polytope.limitRows)]);
        return prices;
    }

    /** The problem's objective at a point. */
    double objective(double[] x) {
        double fixed = polytope.fixedShift
                + polytope.fixedCost
                + algebra.kernels().dot(polytope.costs, polytope.lower, polytope.variables());
        return fixed + algebra.kernels().dot(costs, x, size) / periods;
    }
}
