package io.semidev.core.internal.feasible;

import io.semidev.core.internal.Deviations;
import java.util.Arrays;

/**
 * The one form in which methods see a problem, with no groups, holdings or norms: boxed variables z under sparse rows, low ≤
 * Gz ≤ high. Its arrays are shared, and nobody may write to them.
 *
 * <p>A variable is an asset's column with a sign, or no column; bounds that are not negative; a cost; and a coefficient in the
 * shift. An asset's weight is the signed sum of its variables. Variable j belongs to asset j with a plus sign, and any others
 * follow.
 */
public final class Polytope {
    /** The row that makes the weights sum to 1. A variable's entry in it is its sign. */
    public static final int BUDGET = 0;

    /** Stands for a variable, an asset or a row that does not exist. */
    public static final int NONE = -1;

    public final int assetCount;

    /** By variable: its asset, or {@link #NONE}. */
    public final int[] assets;

    /** By variable: what one unit of it adds to its asset's weight, which is 1 or −1, and 0 without an asset. */
    public final byte[] signs;

    public final double[] lower;
    public final double[] upper;

    /** By variable: what one unit of it adds to the objective beside the risk. */
    public final double[] costs;

    /** By variable: what one unit of it adds to the shift δ. */
    public final double[] shifts;

    /** The cost and the shift when all variables are zero. */
    public final double fixedCost;

    public final double fixedShift;
    public final SparseRows rows;

    /**
     * How many rows state the problem's limits. Any others are links, one for each asset in their order, which hold the
     * variables without an asset above it. A link cannot bind while its asset's variables are zero.
     */
    public final int limitRows;

    /** The variables whose bounds leave them no room, and those that have a coefficient in the shift. */
    public final int[] pinned;

    public final int[] shifting;

    /** The least that the weights can sum to within the bounds. */
    final double leastTotal;

    /** The most that the variables with a minus sign add up to. */
    public final double mostShort;

    private final Deviations data;

    /** The column of the variables without an asset; empty if there is none. */
    private final double[] zeros;

    Polytope(
            Deviations data, Variables variables, double fixedCost, double fixedShift, SparseRows rows, int limitRows) {

        this.data = data;
        this.assetCount = data.assets();
        this.assets = variables.assets;
        this.signs = variables.signs;
        this.lower = variables.lower;
        this.upper = variables.upper;
        this.costs = variables.costs;
        this.shifts = variables.shifts;
        this.fixedCost = fixedCost;
        this.fixedShift = fixedShift;
        this.rows = rows;
        this.limitRows = limitRows;
        int[] noRoom = {};
        int[] inShift = {};
        int noRoomCount = 0;
        int inShiftCount = 0;

        boolean anyWithoutAsset = false;
        double total = 0;
        for (int variable = 0; variable < upper.length; variable++) {
            if (upper[variable] <= lower[variable]) {
                noRoom = append(noRoom, noRoomCount++, variable);
            }
            if (shifts[variable] != 0) {
                inShift = append(inShift, inShiftCount++, variable);
            }
            if (signs[variable] <= 0 || lower[variable] != 0) {
                anyWithoutAsset |= signs[variable] == 0;

                total += signs[variable] * (signs[variable] < 0 ? upper[variable] : lower[variable]);
            }
        }
        pinned = Arrays.copyOf(noRoom, noRoomCount);
        shifting = Arrays.copyOf(inShift, inShiftCount);
        mostShort = variables.mostShort;
        zeros = new double[anyWithoutAsset ? data.periods() : 0];
        leastTotal = total;
    }

    private static int[] append(int[] list, int length, int item) {
        int[] roomy = length < list.length ? list : Arrays.copyOf(list, 2 * length + 1);
        roomy[length] = item;
        return roomy;
    }

    public int variables() {
        return assets.length;
    }

    public int periods() {
        return data.periods();
    }

    /** The column of the variable's asset, without its sign. Read-only. */
    public double[] unsignedColumn(int variable) {
        return signs[variable] == 0 ? zeros : data.column(assets[variable]);
    }

    /** What one unit of the variable adds to the deviation of each period. With a minus sign that takes a copy, which only a method's working set should ask for. */
    public double[] column(int variable) {
        if (signs[variable] >= 0) {
            return unsignedColumn(variable);
        }
        double[] own = unsignedColumn(variable);
        double[] column = new double[own.length];
        for (int period = 0; period < column.length; period++) {
            column[period] = -own[period];
        }
        return column;
    }

    /** One entry of the variable's column. */
    public double deviation(int variable, int period) {
        return signs[variable] == 0 ? 0 : signs[variable] * data.column(assets[variable])[period];
    }

    /** The price of the variable's column, given those of the assets. */
    public double columnPrice(int variable, double[] assetPrices) {
        return signs[variable] == 0 ? 0 : signs[variable] * assetPrices[assets[variable]];
    }

    /** By variable: the price of its column and of its shift, plus its cost over the N periods. */
    public double[] variablePrices(double[] assetPrices, double shiftPrice) {
        return leastPrices(assetPrices, assetPrices, shiftPrice);
    }

    /** The least that those can be, if each asset's price lies between these. */
    public double[] leastPrices(double[] lowest, double[] highest, double shiftPrice) {
        double[] prices = Arrays.copyOf(lowest, variables());
        for (int variable = assetCount; variable < prices.length; variable++) {
            prices[variable] = columnPrice(variable, signs[variable] < 0 ? highest : lowest);
        }
        double periods = periods();
        for (int variable = 0; variable < prices.length; variable++) {
            prices[variable] += periods * costs[variable] + shiftPrice * shifts[variable];
        }
        return prices;
    }

    /** The size of one unit of the variable in the objective, through its column and the shift: a scale, not a bound. */
    public double risk(int variable) {
        return shifts[variable] + (signs[variable] == 0 ? 0 : data.semiDeviations()[assets[variable]]);
    }

    /** The same as a Euclidean length over the periods. */
    public double length(int variable) {
        double ofColumn = signs[variable] == 0 ? 0 : data.lengths()[assets[variable]];
        return shifts[variable] == 0 ? ofColumn : ofColumn + shifts[variable] * Math.sqrt(periods());
    }

    /** δ at a point. */
    public double shift(double[] point) {
        double shift = fixedShift;
        for (int variable : shifting) {
            shift += shifts[variable] * point[variable];
        }
        return shift;
    }

    /** The upper bound that a method must enforce: infinite where the budget and the limit on shorts already imply it. */
    public double bindingUpper(int variable) {
        double implied = signs[variable] > 0 ? 1 + mostShort : mostShort;
        return signs[variable] != 0 && upper[variable] >= implied ? Double.POSITIVE_INFINITY : upper[variable];
    }

    /** Whether the value lies strictly between the variable's bounds. */
    public boolean isFree(int variable, double value) {
        return value > lower[variable] && value < upper[variable];
    }

    /** The value within the variable's bounds, and on one of them if only rounding lies between. */
    public double snap(int variable, double value) {
        if (value < lower[variable] + FeasibleSet.DUST) {
            return lower[variable];
        }
        return value > upper[variable] - FeasibleSet.DUST ? upper[variable] : value;
    }

    /** The variable that adds most to a weight at this point. */
    public int largestHolding(double[] point) {
        int largest = 0;
        for (int variable = 1; variable < point.length; variable++) {
            largest = point[variable] > point[largest] && signs[variable] > 0 ? variable : largest;
        }
        return largest;
    }

    /** A new array of the variables for these weights. An asset's variables fill in their order, which trades the least. */
    public double[] toPoint(double[] weights) {
        double[] point = Arrays.copyOf(weights, variables());
        if (point.length == assetCount) {
            return point;
        }
        double[] unplaced = weights.clone();
        for (int variable = 0; variable < point.length; variable++) {
            if (signs[variable] != 0) {
                point[variable] = snap(variable, signs[variable] * unplaced[assets[variable]]);
                unplaced[assets[variable]] -= signs[variable] * point[variable];
            }
        }
        restOnLinks(point);
        return point;
    }

    /** Gives each variable without an asset the least value that its links allow, in place. */
    public void restOnLinks(double[] point) {
        for (int variable = assetCount; variable < point.length; variable++) {
            if (signs[variable] == 0) {
                point[variable] = 0;
                double[] activities = new double[rows.count()];
                rows.measure(point, activities);
                double least = lower[variable];
                for (int entry = rows.starts[variable]; entry < rows.starts[variable + 1]; entry++) {
                    int row = rows.entryRows[entry];
                    double needed = (rows.high[row] - activities[row]) / rows.entryValues[entry];
                    least = row >= limitRows && needed > least ? needed : least;
                }
                point[variable] = Math.min(least, upper[variable]);
            }
        }
    }

    /** The weights of a point: the point itself if every variable is an asset. */
    public double[] toWeights(double[] point) {
        if (point.length == assetCount) {
            return point;
        }
        double[] weights = Arrays.copyOf(point, assetCount);
        for (int variable = assetCount; variable < point.length; variable++) {
            if (signs[variable] != 0) {
                weights[assets[variable]] += signs[variable] * point[variable];
            }
        }
        return weights;
    }

    /**
     * The rows on copies of some variables.
     *
     * @param wholeRows by row: its number in the polytope
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Part(SparseRows rows, int[] wholeRows) {}

    /** It has all the rows, but for the links of assets that have no copy. */
    public Part part(int[] originals) {
        int[] renumbered = new int[rows.count()];
        Arrays.fill(renumbered, limitRows, renumbered.length, NONE);
        for (int copy = 0; limitRows < rows.count() && copy < originals.length; copy++) {
            if (signs[originals[copy]] != 0) {
                renumbered[limitRows + assets[originals[copy]]] = 0;
            }
        }
        int[] wholeRows = new int[Math.min(renumbered.length, limitRows + originals.length)];
        int count = 0;
        for (int row = 0; row < renumbered.length; row++) {
            if (renumbered[row] != NONE) {
                wholeRows[count] = row;
                renumbered[row] = count++;
            }
        }
        return new Part(rows.copiesOf(originals, renumbered, count), wholeRows);
    }
}
