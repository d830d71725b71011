package io.semidev.core;

import io.semidev.core.internal.Checks;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Deviations;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import java.util.Arrays;

/**
 * N periods of returns of m assets, held as the matrix A of mean minus return. Immutable and thread-safe.
 *
 * <p>Any unit of return works, provided that the radius and the floor use the same one.
 */
public final class Sample {
    private final Deviations deviations;

    private Sample(Deviations deviations) {
        this.deviations = deviations;
    }

    /**
     * Copies {@code returns[period][asset]}.
     *
     * @throws IllegalArgumentException if the table is empty, ragged or holds a value that is not finite
     */
    public static Sample ofRows(double[][] returns) {
        int assets = returns.length == 0 ? 0 : returns[0].length;
        double[][] columns = new double[assets][returns.length];
        for (int period = 0; period < returns.length; period++) {
            if (returns[period].length != assets) {
                throw CoreCode.RAGGED_PERIOD.refuse(period + 1, returns[period].length, assets);
            }
            for (int asset = 0; asset < assets; asset++) {
                columns[asset][period] = returns[period][asset];
            }
        }
        return adoptColumns(columns);
    }

    /** Copies {@code returns[asset][period]}, and refuses what {@link #ofRows} refuses. */
    public static Sample ofColumns(double[][] returns) {
        return adoptColumns(Arrays.stream(returns).map(double[]::clone).toArray(double[][]::new));
    }

    /**
     * Takes over {@code returns[asset][period]} and centres it in place, for data too large to hold twice. The caller
     * must not use the arrays again, unless this method refuses them: then they are unchanged.
     */
    public static Sample adoptColumns(double[][] returns) {
        if (returns.length == 0 || returns[0].length == 0) {
            throw CoreCode.EMPTY_SAMPLE.refuse();
        }
        for (int asset = 0; asset < returns.length; asset++) {
            if (returns[asset].length != returns[0].length) {
                throw CoreCode.RAGGED_ASSET.refuse(asset + 1, returns[asset].length, returns[0].length);
            }
        }
        return new Sample(Deviations.centre(returns, defaultKernels()));
    }

    /**
     * The same deviations about other means, such as forecasts. Floors and reported means then use these, while the risk stays as
     * it was. The matrix is shared.
     */
    public Sample withMeans(double[] means) {
        if (means.length != assets()) {
            throw CoreCode.WRONG_LENGTH.refuse(means.length, "means", assets());
        }
        for (int asset = 0; asset < means.length; asset++) {
            if (!(Math.abs(means[asset]) <= Deviations.LARGEST_RETURN)) {
                throw CoreCode.NOT_FINITE.refuse("the mean of asset " + (asset + 1), means[asset]);
            }
        }
        return new Sample(deviations.about(means.clone()));
    }

    /** Some of the assets, in this order. The matrix is shared. */
    public Sample select(int... assets) {
        if (assets.length == 0) {
            throw CoreCode.EMPTY_SAMPLE.refuse();
        }
        return new Sample(deviations.select(assets));
    }

    /** With a last asset that earns this rate in every period, for {@link Constraints#withCash}. The matrix is shared. */
    public Sample withRiskless(double rate) {
        Checks.finite("the riskless rate", rate);
        return new Sample(deviations.withRiskless(rate));
    }

    /** N. */
    public int periods() {
        return deviations.periods();
    }

    /** m. */
    public int assets() {
        return deviations.assets();
    }

    /** The asset's mean μ: that of its returns, unless {@link #withMeans} has replaced it. */
    public double mean(int asset) {
        return deviations.means()[asset];
    }

    /** The asset's own lower semi-deviation: its average shortfall below its mean. */
    public double semiDeviation(int asset) {
        return deviations.semiDeviations()[asset];
    }

    /** An entry of A: the asset's mean minus its return in that period. */
    public double deviation(int period, int asset) {
        return deviations.column(asset)[period];
    }

    /**
     * The arrays behind this sample, for semidev's own modules. Not part of the public API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on methods; Error Prone does not know it.
    public Deviations internal() {
        return deviations;
    }

    /**
     * Some periods of {@code returns[asset][period]}, which nobody may change afterwards. For semidev's own modules.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag")
    public static Sample internalWindow(double[][] returns, int first, int periods) {
        return new Sample(Deviations.window(returns, first, periods, defaultKernels()));
    }

    /**
     * All periods but [from, to), with their own means. For semidev's own modules.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag")
    public Sample internalWithout(int from, int to) {
        return new Sample(deviations.without(from, to, defaultKernels()));
    }

    private static Kernels defaultKernels() {
        return Algebra.of(Settings.defaults()).kernels();
    }
}
