package io.semidev.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.internal.Deviations;
import io.semidev.core.kernels.Algebra;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Windows and folds read the arrays of the whole. They must equal what plain loops make of a copy. */
class ExcerptTest {
    private static final int FIRST = 7;
    private static final int LENGTH = 45;

    /** Beside ordinary assets: cash, one whose mean dwarfs its risk, and outliers just outside the window and in the gap. */
    private static double[][] returns() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] returns = new double[11][];
        Arrays.setAll(returns, asset -> random.doubles(60, -0.05, 0.06).toArray());
        Arrays.fill(returns[1], FIRST, FIRST + LENGTH, 0.003);
        Arrays.setAll(returns[2], period -> 1 + random.nextInt(8) / 0x1p30);
        returns[3][FIRST - 1] = 1e30;
        returns[3][FIRST + LENGTH] = -1e30;
        returns[4][FIRST + 12] = 1000;
        return returns;
    }

    private static double[][] kept(int gapFrom, int gapTo) {
        return Arrays.stream(returns())
                .map(column -> IntStream.range(0, LENGTH)
                        .filter(period -> period < gapFrom || period >= gapTo)
                        .mapToDouble(period -> column[FIRST + period])
                        .toArray())
                .toArray(double[][]::new);
    }

    @Test
    void aWindowEqualsItsCopy() {
        assertMatches(Sample.internalWindow(returns(), FIRST, LENGTH), kept(0, 0));
    }

    @Test
    void aFoldEqualsItsCopy() {
        for (int[] gap : new int[][] {{0, 9}, {9, 18}, {36, LENGTH}}) {
            for (Sample whole :
                    List.of(Sample.internalWindow(returns(), FIRST, LENGTH), Sample.ofColumns(kept(0, 0)))) {
                assertMatches(whole.internalWithout(gap[0], gap[1]), kept(gap[0], gap[1]));
            }
        }
        assertMatches(Sample.ofColumns(kept(0, 0)).internalWithout(9, 12).internalWithout(9, 15), kept(9, 18));
    }

    @Test
    void aWindowRefusesOnlyItsOwnUnusableReturns() {
        double[][] returns = returns();
        returns[5][FIRST + 2] = 1e200;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sample.internalWindow(returns, FIRST, LENGTH))
                .withMessageContaining("asset 6");
        assertThat(Sample.internalWindow(returns, FIRST + 3, LENGTH).periods()).isEqualTo(LENGTH);
    }

    private static void assertMatches(Sample sample, double[][] returns) {
        Deviations data = sample.internal();
        Algebra algebra = Algebra.of(Settings.defaults());
        double[] slopes = new SplittableRandom(2).doubles(sample.periods()).toArray();
        double[] prices = new double[sample.assets()];
        data.prices(algebra, slopes, prices);
        double[] listed = new double[2];
        data.prices(algebra, new int[] {9, 2}, 2, slopes, listed);
        assertThat(listed).containsExactly(prices[9], prices[2]);
        for (int asset = 0; asset < returns.length; asset++) {
            double mean = Arrays.stream(returns[asset]).average().orElseThrow();
            double[] expected =
                    Arrays.stream(returns[asset]).map(value -> mean - value).toArray();
            assertThat(sample.mean(asset)).isCloseTo(mean, within(1e-12));
            double[] column = data.column(asset);
            assertThat(column).containsExactly(expected, within(1e-12));
            assertThat(sample.semiDeviation(asset))
                    .isCloseTo(
                            Arrays.stream(expected).map(own -> Math.max(0, own)).sum() / expected.length,
                            within(1e-12));
            double length =
                    Math.sqrt(Arrays.stream(column).map(own -> own * own).sum());
            assertThat(data.lengths()[asset]).isCloseTo(length, within(1e-14 * length));
            // The certificate allows for rounding in proportion to the length, so a price must be that close however
            // small it is.
            assertThat(prices[asset])
                    .isCloseTo(
                            IntStream.range(0, column.length)
                                    .mapToDouble(period -> column[period] * slopes[period])
                                    .sum(),
                            within(1e-13 * length));
        }
        assertThat(data.lengths()[1]).isZero();
    }
}
