package io.semidev.commands.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedTest {
    private static double[][] columns(String name, long seed) {
        return Generated.parse(name).orElseThrow().columns(seed);
    }

    /** Stored results and the gate's baseline mean nothing once these bits change. */
    @ParameterizedTest
    @CsvSource({"paper:50x300,-1552674906", "market:50x300,196705460"})
    void theBitsDependOnTheSeedAlone(String name, int hash) throws Exception {
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            try {
                assertThat(Arrays.deepHashCode(
                                pool.submit(() -> columns(name, 1)).get()))
                        .isEqualTo(hash);
            } finally {
                pool.shutdown();
            }
        }
        assertThat(Arrays.deepHashCode(columns(name, 2))).isNotEqualTo(hash);
    }

    @Test
    void thePaperFamilyHasItsMoments() {
        double[] tenth = columns("paper:100000x10", 1)[9];
        assertThat(StatUtils.mean(tenth)).isCloseTo(0.3, within(0.003));
        assertThat(Math.sqrt(StatUtils.variance(tenth))).isCloseTo(Math.hypot(0.25, 0.02), within(0.003));
    }

    @Test
    void theMarketFamilyHasItsMoments() {
        double[][] columns = columns("market:5000x400", 1);
        // The squares of U(0.5, 1.5) average 13/12, and those of U(0.03, 0.09) average 0.0039.
        double variance = 13.0 / 12 * (0.045 * 0.045 + 0.02 * 0.02) + 0.0039;
        assertThat(Arrays.stream(columns)
                        .mapToDouble(StatUtils::variance)
                        .average()
                        .orElseThrow())
                .isCloseTo(variance, within(0.08 * variance));
        assertThat(Arrays.stream(columns).mapToDouble(StatUtils::mean).average().orElseThrow())
                .isCloseTo(0.009, within(0.002));
    }
}
