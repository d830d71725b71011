package io.semidev.core.internal;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.kernels.Selection;
import java.util.Arrays;

/** The matrix A of mean minus return, one column per asset. Its arrays are shared: nobody may write to them. */
public final class Deviations {
    /** Squares and sums of larger returns would overflow inside the solvers. */
    public static final double LARGEST_RETURN = 1e100;

    /** Gaps are relative to the objective, but never to less than this share of the median asset's risk. */
    private static final double GAP_FLOOR_SHARE = 0.01;

    /** An asset whose risk is below this share of the largest varies by rounding alone. */
    private static final double RISKLESS_SHARE = 1e-12;

    /** Enough assets to place a median that serves only as a scale. */
    private static final int MEDIAN_SAMPLE = 31;

    private final Columns columns;
    private final double[] means;
    private final double[] sampleMeans;
    private final double[] semiDeviations;
    private final double[] lengths;
    private final double medianSemiDeviation;
    private final double typicalSemiDeviation;

    private Deviations(
            Columns columns, double[] means, double[] sampleMeans, double[] semiDeviations, double[] lengths) {
        this.lengths = lengths;
        this.columns = columns;
        this.means = means;
        this.sampleMeans = sampleMeans;
        this.semiDeviations = semiDeviations;
        this.medianSemiDeviation = medianOfRisky(semiDeviations);
        this.typicalSemiDeviation = sampledMedian();
    }

    /** Takes over the returns, by asset and period, and overwrites them with their deviations unless it refuses them. */
    public static Deviations centre(double[][] returns, Kernels kernels) {
        Stretch whole = Stretch.of(returns.clone(), 1, 0, returns[0].length);
        Figures figures = Figures.ofReturns(whole, kernels);
        for (int asset = 0; asset < returns.length; asset++) {
            whole.centre(asset, figures.means()[asset], returns[asset]);
        }
        return of(new StoredColumns(whole.arrays()), figures.means(), figures);
    }

    /** Some periods of these returns, by asset and period, which it shares and does not change. */
    public static Deviations window(double[][] returns, int first, int periods, Kernels kernels) {
        Stretch stretch = Stretch.of(returns, 1, first, periods);
        Figures figures = Figures.ofReturns(stretch, kernels);
        return of(new Excerpt(stretch, figures), figures.means(), figures);
    }

    /** All periods but [from, to), about their own means. The arrays are shared. */
    public Deviations without(int from, int to, Kernels kernels) {
        return columns instanceof Excerpt excerpt && excerpt.stretch.gapLength() == 0 && excerpt.stretch.sign() > 0
                ? of(excerpt.stretch.without(from, to), new double[assets()], kernels)
                : of(Stretch.of(columns(), -1, 0, periods()).without(from, to), sampleMeans.clone(), kernels);
    }

    /** Takes over {@code origins}: the returns at which the stretch's values are zero. */
    private static Deviations of(Stretch stretch, double[] origins, Kernels kernels) {
        Figures figures = Figures.of(stretch, kernels);
        kernels.addScaled(stretch.sign(), figures.means(), origins.length, origins);
        return of(new Excerpt(stretch, figures), origins, figures);
    }

    private static Deviations of(Columns columns, double[] means, Figures figures) {
        return new Deviations(columns, means, means, figures.semiDeviations(), figures.lengths());
    }

    /** The same matrix with other means. */
    public Deviations about(double[] otherMeans) {
        return new Deviations(columns, otherMeans, sampleMeans, semiDeviations, lengths);
    }

    /** Some of the columns. */
    public Deviations select(int[] assets) {
        double[][] own = new double[assets.length][];
        Arrays.setAll(own, position -> column(assets[position]));
        double[] ownMeans = Weights.select(sampleMeans, assets);
        return new Deviations(
                new StoredColumns(own),
                hasForecasts() ? Weights.select(means, assets) : ownMeans,
                ownMeans,
                Weights.select(semiDeviations, assets),
                Weights.select(lengths, assets));
    }

    /** The same columns, and one more that never deviates from this mean. */
    public Deviations withRiskless(double mean) {
        int last = assets();
        double[][] own = Arrays.copyOf(columns(), last + 1);
        own[last] = new double[periods()];
        double[] ownMeans = Arrays.copyOf(sampleMeans, last + 1);
        double[] forecasts = hasForecasts() ? Arrays.copyOf(means, last + 1) : ownMeans;
        ownMeans[last] = mean;
        forecasts[last] = mean;
        return new Deviations(
                new StoredColumns(own),
                forecasts,
                ownMeans,
                Arrays.copyOf(semiDeviations, last + 1),
                Arrays.copyOf(lengths, last + 1));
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
        return columns.periods();
    }

    public int assets() {
        return means.length;
    }

    public long cells() {
        return (long) periods() * assets();
    }

    /** All columns. For a window or a fold that takes a copy, which the methods below avoid. */
    public double[][] columns() {
        return columns.all();
    }

    public double[] column(int asset) {
        return columns.get(asset);
    }

    /** For a reader that needs each column only once. */
    public void copyColumn(int asset, double[] out) {
        columns.copyTo(asset, out);
    }

    /** out = Ax. */
    public void times(Algebra algebra, double[] weights, double[] out) {
        columns.times(algebra, weights, out);
    }

    /** out = Aᵀs. */
    public void prices(Algebra algebra, double[] slopes, double[] out) {
        columns.prices(algebra, null, assets(), slopes, out);
    }

    /** The same for the first {@code count} of these assets. */
    public void prices(Algebra algebra, int[] assets, int count, double[] slopes, double[] out) {
        columns.prices(algebra, assets, count, slopes, out);
    }

    /** Whether the other is this very matrix, whatever its means. */
    @SuppressWarnings("ReferenceEquality")
    public boolean sharesMatrixWith(Deviations other) {
        return columns == other.columns;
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
