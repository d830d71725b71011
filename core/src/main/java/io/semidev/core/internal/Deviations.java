package io.semidev.core.internal;

import io.semidev.core.internal.linalg.Kernels;
import io.semidev.core.internal.linalg.Selection;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The matrix A of mean minus return, one array per asset. Its arrays are shared: nobody may write to them. */
public final class Deviations {
    /** Gaps are relative to the objective, but never to less than this share of the median asset's risk. */
    private static final double GAP_FLOOR_SHARE = 0.01;

    /** An asset whose risk is below this share of the largest varies by rounding alone. */
    private static final double RISKLESS_SHARE = 1e-12;

    /** Enough assets to place a median that serves only as a scale. */
    private static final int MEDIAN_SAMPLE = 31;

    private static final double LEAST_EXACT_SQUARES = 1e-280;

    private final double[][] columns;
    private final double[] means;
    private final double[] sampleMeans;
    private final double[] semiDeviations;
    private final double[] lengths;
    private final double medianSemiDeviation;
    private final double typicalSemiDeviation;

    private Deviations(
            double[][] columns, double[] means, double[] sampleMeans, double[] semiDeviations, double[] lengths) {
        this.lengths = lengths;
        this.columns = columns;
        this.means = means;
        this.sampleMeans = sampleMeans;
        this.semiDeviations = semiDeviations;
        this.medianSemiDeviation = medianOfRisky(semiDeviations);
        this.typicalSemiDeviation = sampledMedian();
    }

    /** Overwrites each column of returns with its deviations. */
    public static Deviations centre(int assets, IntFunction<double[]> returns, Kernels kernels) {
        double[][] columns = new double[assets][];
        double[] means = new double[columns.length];
        double[] semiDeviations = new double[columns.length];
        double[] lengths = new double[columns.length];
        double[] ones = {};
        for (int asset = 0; asset < columns.length; asset++) {
            double[] column = returns.apply(asset);
            columns[asset] = column;
            if (asset == 0) {
                ones = new double[column.length];
                Arrays.fill(ones, 1);
            }
            double mean = isConstant(column) ? column[0] : kernels.dot(column, ones, ones.length) / ones.length;
            for (int period = 0; period < column.length; period++) {
                column[period] = mean - column[period];
            }
            double squares = kernels.dot(column, column, column.length);
            double absoluteSum = 2 * kernels.hingeSum(column, 1, 0);
            means[asset] = mean;
            // Squares can underflow, and a length must never be too short.
            lengths[asset] = squares > LEAST_EXACT_SQUARES
                    ? Math.sqrt(squares)
                    : absoluteSum + 2 * kernels.hingeSum(column, -1, 0);
            semiDeviations[asset] = absoluteSum / (2.0 * column.length);
        }
        return new Deviations(columns, means, means, semiDeviations, lengths);
    }

    /** The same matrix with other means. */
    public Deviations about(double[] otherMeans) {
        return new Deviations(columns, otherMeans, sampleMeans, semiDeviations, lengths);
    }

    /** Some of the columns. */
    public Deviations select(int[] assets) {
        double[][] own = new double[assets.length][];
        Arrays.setAll(own, position -> columns[assets[position]]);
        double[] ownMeans = Weights.select(sampleMeans, assets);
        return new Deviations(
                own,
                hasForecasts() ? Weights.select(means, assets) : ownMeans,
                ownMeans,
                Weights.select(semiDeviations, assets),
                Weights.select(lengths, assets));
    }

    /** Such a column must centre to exact zeros, which the rounding of a sum would spoil. */
    private static boolean isConstant(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return true;
    }

    /** The lower median, so that one wild asset of two does not count. Zero if no asset has any risk. */
    private static double medianOfRisky(double[] risks) {
        double largest = risks[Selection.leastOf(risks, risks.length, -1)];
        double[] risky = new double[risks.length];
        int count = 0;
        for (double risk : risks) {
            risky[count] = risk;
            count += risk > RISKLESS_SHARE * largest ? 1 : 0;
        }
        return count == 0 ? 0 : Selection.atRank(risky, count, (count - 1) / 2);
    }

    public int periods() {
        return columns[0].length;
    }

    public int assets() {
        return columns.length;
    }

    public long cells() {
        return (long) periods() * assets();
    }

    public double[][] columns() {
        return columns;
    }

    /** The means of the returns themselves, from which these deviations are measured. */
    public double[] sampleMeans() {
        return sampleMeans;
    }

    public boolean hasForecasts() {
        return means != sampleMeans;
    }

    /** What floors and objectives go by: forecasts if there are any, and otherwise the sample's means. */
    public double[] means() {
        return means;
    }

    /** The mean of a portfolio. */
    public double mean(double[] weights) {
        double mean = 0;
        for (int asset = 0; asset < weights.length; asset++) {
            mean += weights[asset] * means[asset];
        }
        return mean;
    }

    public double[] semiDeviations() {
        return semiDeviations;
    }

    /** The Euclidean length of each column. */
    public double[] lengths() {
        return lengths;
    }

    /** The median semi-deviation of evenly spaced risky assets: a scale that outliers do not move. Never zero. */
    public double typicalSemiDeviation() {
        return typicalSemiDeviation;
    }

    private double sampledMedian() {
        double[] risky = new double[Math.min(assets(), MEDIAN_SAMPLE)];
        int count = 0;
        for (int draw = 0; draw < risky.length; draw++) {
            risky[count] = semiDeviations[(int) ((long) draw * assets() / risky.length)];
            count += risky[count] > 0 ? 1 : 0;
        }
        Arrays.sort(risky, 0, count);
        return count > 0 ? risky[(count - 1) / 2] : medianSemiDeviation > 0 ? medianSemiDeviation : 1;
    }

    /** The least denominator of a relative gap. */
    public double gapFloor() {
        return GAP_FLOOR_SHARE * medianSemiDeviation;
    }

    /** Refuses weights or duals that belong to a problem of another shape. */
    public void checkShape(double[] weights, double[] duals, String owner) {
        if (weights.length != assets() || duals.length != periods()) {
            throw CoreCode.WRONG_SHAPE.refuse(owner, weights.length, duals.length, assets(), periods());
        }
    }
}
