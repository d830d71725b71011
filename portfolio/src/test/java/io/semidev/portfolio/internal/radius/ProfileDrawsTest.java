package io.semidev.portfolio.internal.radius;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.semidev.core.Sample;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileDrawsTest {
    @ParameterizedTest
    @CsvSource({"1, 1000, 0.95, 1", "2, 2500, 0.95, 1e-30", "3, 40, 0.5, 1e30", "4, 1000, 0.999, 1"})
    void screeningInFloatsKeepsTheQuantileOfAllAssetsInDoubles(long seed, int draws, double level, double unit) {
        SplittableRandom random = new SplittableRandom(-seed);
        double[][] returns = new double[600][51];
        for (double[] column : returns) {
            double risk = unit * random.nextDouble(0.01, 0.1);
            Arrays.setAll(column, period -> risk * random.nextGaussian());
        }
        double expected = plainQuantile(returns, level, draws, seed);

        for (int threads = 1; threads <= 2; threads++) {
            assertThat(new ProfileDraws(Sample.ofColumns(returns), threads, 0, KeptSums.none())
                            .quantile(level, draws, seed, () -> false)
                            .value())
                    .isCloseTo(expected, withinPercentage(0.1));
        }
    }

    /** An outlier comes and goes, one asset is constant for a while, and the windows move by steps of several lengths. */
    @Test
    void sumsThatSlideKeepTheQuantileOfEachWindow() {
        int length = 41;
        SplittableRandom random = new SplittableRandom(5);
        double[][] returns = new double[70][];
        Arrays.setAll(returns, asset -> random.doubles(150, -0.05, 0.06).toArray());
        returns[3][45] = 1e6;
        Arrays.fill(returns[4], 0, 50, 0.001);
        KeptSums kept = KeptSums.forWindows();
        for (int first : new int[] {0, 1, 2, 5, 6, 12, 30, 44, 45, 46, 47, 48, 100, 101, 109}) {
            double[][] bySlot = new double[returns.length][length];
            for (int asset = 0; asset < returns.length; asset++) {
                for (int period = first; period < first + length; period++) {
                    bySlot[asset][period % length] = returns[asset][period];
                }
            }
            ProfileDraws window = new ProfileDraws(Sample.internalWindow(returns, first, length), 1, first, kept);
            assertThat(window.quantile(0.95, 200, 7, () -> false).value())
                    .as("from period %d", first)
                    .isCloseTo(plainQuantile(bySlot, 0.95, 200, 7), withinPercentage(0.001));
            assertThat(kept.get(window.widestAsset())).isNotNull();
        }
    }

    private static double plainQuantile(double[][] returns, double level, int draws, long seed) {
        int periods = returns[0].length;
        double[][] sizes = Arrays.stream(returns)
                .map(column -> Arrays.stream(column).map(Math::abs).toArray())
                .toArray(double[][]::new);
        double[] means = Arrays.stream(sizes).mapToDouble(StatUtils::mean).toArray();
        SplittableRandom random = new SplittableRandom(seed);
        double[] normals = new double[periods];
        double[] largest = new double[draws];
        for (int draw = 0; draw < draws; draw++) {
            Arrays.setAll(normals, period -> random.nextGaussian());
            for (int asset = 0; asset < sizes.length; asset++) {
                double entry = 0;
                for (int period = 0; period < periods; period++) {
                    entry += (sizes[asset][period] - means[asset]) * normals[period];
                }
                largest[draw] = Math.max(largest[draw], Math.abs(entry) / Math.sqrt(periods - 1.0));
            }
        }
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(largest, 100 * level);
    }
}
