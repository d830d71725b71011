package io.semidev.core.internal;

/** The matrix A of mean minus return, one array per asset. Its arrays are shared: nobody may write to them. */
public final class Deviations {
    /** Gaps are relative to the objective, but never to less than this share of a typical asset's risk. */
    private static final double GAP_FLOOR_SHARE = 0.01;

    private final double[][] columns;
    private final double[] means;
    private final double[] semiDeviations;
    private final double averageSemiDeviation;

    private Deviations(double[][] columns, double[] means, double[] semiDeviations) {
        this.columns = columns;
        this.means = means;
        this.semiDeviations = semiDeviations;
        this.averageSemiDeviation = average(semiDeviations);
    }

    /** Overwrites each column of returns with its deviations. */
    public static Deviations centre(double[][] columns) {
        double[] means = new double[columns.length];
        double[] semiDeviations = new double[columns.length];
        for (int asset = 0; asset < columns.length; asset++) {
            double[] column = columns[asset];
            double mean = average(column);
            double absoluteSum = 0;
            for (int period = 0; period < column.length; period++) {
                column[period] = mean - column[period];
                absoluteSum += Math.abs(column[period]);
            }
            means[asset] = mean;
            semiDeviations[asset] = absoluteSum / (2.0 * column.length);
        }
        return new Deviations(columns.clone(), means, semiDeviations);
    }

    /** Sums differences from the first value, so that a constant column centres to exact zeros. */
    private static double average(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        return values[0] + sum / values.length;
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

    public double[] means() {
        return means;
    }

    public double[] semiDeviations() {
        return semiDeviations;
    }

    public double averageSemiDeviation() {
        return averageSemiDeviation;
    }

    /** The least denominator of a relative gap. */
    public double gapFloor() {
        return GAP_FLOOR_SHARE * averageSemiDeviation;
    }

    /** Refuses weights or duals that belong to a problem of another shape. */
    public void checkShape(double[] weights, double[] duals, String owner) {
        if (weights.length != assets() || duals.length != periods()) {
            throw new IllegalArgumentException(owner + " has " + weights.length + " weights and " + duals.length
                    + " duals, but the problem has " + assets() + " assets and " + periods() + " periods");
        }
    }
}
