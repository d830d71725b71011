package io.semidev.bench.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void aQuarterOfTheMarketReachesItsFloor() {
        Problem problem = Suites.ofSources(List.of("market:60x40")).get(0).problem(1);
        double floor = problem.returnFloor().orElseThrow();
        assertThat(IntStream.range(0, 40).filter(asset -> problem.sample().mean(asset) >= floor))
                .hasSize(10);
    }

    @Test
    void rangesExpandToScales() {
        assertThat(Suites.ofSources(List.of("paper:2..3", "market:360x30")))
                .extracting(instance -> instance.name() + " " + instance.periods() + " " + instance.assets())
                .containsExactly("paper:2 400 8000", "paper:3 600 12000", "market:360x30 360 30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper:", "paper:0", "market:-1", "market:1x5", "market:5x0", "market:5x", "paper:3..1"})
    void aMisspeltInstanceIsRefusedByName(String source) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Suites.ofSources(List.of(source)))
                .withMessageContaining(source);
    }
}
