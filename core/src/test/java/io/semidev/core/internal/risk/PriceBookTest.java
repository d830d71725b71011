package io.semidev.core.internal.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.RandomProblems;
import io.semidev.core.Sample;
import io.semidev.core.internal.Deviations;
import io.semidev.core.kernels.Algebra;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceBookTest {
    private static final int ASSETS = 200;
    private static final int PERIODS = 30;
    private static final int STEPS = 40;

    @ParameterizedTest
    @ValueSource(doubles = {Double.POSITIVE_INFINITY, 12})
    void eachPriceLiesInItsIntervalAndEveryAssetOutsideItsBarsIsRead(double highBar) {
        SplittableRandom random = new SplittableRandom(1);
        Deviations data = Sample.adoptColumns(RandomProblems.columns(random, ASSETS, PERIODS))
                .internal();
        Algebra algebra = new Algebra(false, 1);
        PriceBook book = new PriceBook(data, algebra);
        double[] slopes = RandomProblems.normals(random, PERIODS, 1);
        double[] bars = new double[ASSETS];
        double[] highBars = new double[ASSETS];
        Arrays.fill(highBars, highBar);
        for (int step = 0; step < STEPS; step++) {
            // Moving along one column is the worst case for its interval.
            double[] column = data.columns()[random.nextInt(ASSETS)];
            double move = step % 2 == 0 ? -0.02 : 0.02;
            Arrays.setAll(slopes, period -> slopes[period] + move * column[period]);
            book.update(slopes, new PriceBook.Bars(bars, highBars));
            for (int asset = 0; asset < ASSETS; asset++) {
                double[] own = data.columns()[asset];
                double price = IntStream.range(0, PERIODS)
                        .mapToDouble(period -> own[period] * slopes[period])
                        .sum();
                assertThat(book.bounds()[asset]).isLessThan(price + 1e-12);
                assertThat(book.ceilings()[asset]).isGreaterThan(price - 1e-12);
                if (price <= bars[asset] || price >= highBar || book.isCurrent(asset)) {
                    assertThat(book.prices()[asset]).isCloseTo(price, within(1e-12));
                }
            }
        }
        assertThat(algebra.work()).isLessThan((long) (0.75 * STEPS * data.cells()));
    }
}
