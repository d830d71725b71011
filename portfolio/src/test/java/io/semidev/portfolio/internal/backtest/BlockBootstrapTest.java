package io.semidev.portfolio.internal.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlockBootstrapTest {
    private static final int PERIODS = 62;
    private static final int LENGTH = 4;
    private static final int BLOCKS = PERIODS / LENGTH;
    private static final int RESAMPLES = 199;

    /** The other side reweights the periods themselves, and takes its slopes by finite differences. */
    @Test
    void aConstantDifferenceIsSignificant() {
        double[] quarter = new double[120];
        Arrays.fill(quarter, 0.25);

        assertThat(new BlockBootstrap(999, 1).ofMeans(quarter, new double[120])).isEqualTo(0.001);
    }

    @Test
    void agreesWithTheDefinitionOnTheSameDraws() {
        for (int seed = 0; seed < 5; seed++) {
            SplittableRandom data = new SplittableRandom(100 + seed);
            double[] first = data.doubles(PERIODS).map(u -> 0.1 * u * u - 0.01).toArray();
            double[] second = Arrays.stream(first)
                    .map(r -> r + 0.02 * data.nextGaussian() + 0.01)
                    .toArray();
            int[] all = IntStream.range(0, PERIODS).toArray();
            double observed = difference(first, second, weights(all));
            double distance = Math.abs(observed) / Math.sqrt(variance(first, second, all) * LENGTH / PERIODS);
            SplittableRandom draws = new SplittableRandom(seed);
            int asExtreme = 0;
            for (int resample = 0; resample < RESAMPLES; resample++) {
                int[] starts = IntStream.generate(() -> draws.nextInt(PERIODS))
                        .limit(BLOCKS)
                        .toArray();
                double error = Math.sqrt(variance(first, second, starts) / BLOCKS);
                asExtreme +=
                        Math.abs(difference(first, second, weights(starts)) - observed) / error >= distance ? 1 : 0;
            }
            assertThat(asExtreme).isStrictlyBetween(0, RESAMPLES);
            assertThat(new BlockBootstrap(RESAMPLES, seed).ofSharpeRatios(first, second))
                    .isEqualTo((asExtreme + 1.0) / (RESAMPLES + 1));
        }
    }

    @Test
    void twoPeriodsProveNothing() {
        assertThat(new BlockBootstrap(RESAMPLES, 1)
                        .ofSharpeRatios(new double[] {0.01, 0.02}, new double[] {0.03, -0.02}))
                .isGreaterThan(0.3);
    }

    /** The mean square of the slope of the difference as weight moves towards one of the blocks. */
    private static double variance(double[] first, double[] second, int[] starts) {
        double step = 1e-7;
        double[] whole = weights(starts);
        double sum = 0;
        for (int start : starts) {
            double[] moved = weights(start);
            Arrays.setAll(moved, period -> (1 - step) * whole[period] + step * moved[period]);
            sum += Math.pow((difference(first, second, moved) - difference(first, second, whole)) / step, 2);
        }
        return sum / starts.length;
    }

    private static double[] weights(int... starts) {
        double[] weights = new double[PERIODS];
        for (int start : starts) {
            for (int offset = 0; offset < LENGTH; offset++) {
                weights[(start + offset) % PERIODS] += 1.0 / (LENGTH * starts.length);
            }
        }
        return weights;
    }

    private static double difference(double[] first, double[] second, double[] weights) {
        return sharpe(first, weights) - sharpe(second, weights);
    }

    private static double sharpe(double[] returns, double[] weights) {
        double mean = IntStream.range(0, PERIODS)
                .mapToDouble(i -> weights[i] * returns[i])
                .sum();
        double variance = IntStream.range(0, PERIODS)
                .mapToDouble(i -> weights[i] * Math.pow(returns[i] - mean, 2))
                .sum();
        return mean / Math.sqrt(variance);
    }
}
