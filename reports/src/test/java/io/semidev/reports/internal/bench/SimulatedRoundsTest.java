package io.semidev.reports.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The error rates of a comparison, on seeded rounds that scatter by 4% and of which one in twenty is disturbed. */
class SimulatedRoundsTest {
    private static final int TRIALS = 400;

    private final Random random = new Random(1);

    /** Its samples agree closely, as those of one JVM do. */
    private Row round(double seconds) {
        double noisy = seconds * Math.exp(0.04 * random.nextGaussian()) * (random.nextInt(20) == 0 ? 1.5 : 1);
        return Row.of("a", "auto", Row.OPTIMAL).timed(noisy, List.of(noisy, noisy * 1.001));
    }

    private TimeRatio ratio(int rounds, double truth, int rows) {
        Row before =
                Stream.generate(() -> round(1)).limit(rounds).reduce(Row::plus).orElseThrow();
        Row after = Stream.generate(() -> round(truth))
                .limit(rounds)
                .reduce(Row::plus)
                .orElseThrow();
        return TimeRatio.of(before, after, rows, 1.1);
    }

    private static double rate(BooleanSupplier trial) {
        return IntStream.range(0, TRIALS).filter(index -> trial.getAsBoolean()).count() / (double) TRIALS;
    }

    @ParameterizedTest
    @CsvSource({"8,4", "8,30", "3,4", "2,4", "1,30"})
    void aBuildIsSeldomSlowerThanItselfHoweverManyRows(int rounds, int rows) {
        assertThat(rate(() -> IntStream.range(0, rows)
                        .anyMatch(row -> ratio(rounds, 1, rows).isSlower())))
                .isLessThanOrEqualTo(0.05);
    }

    @Test
    void eightRoundsCatchAFifthNineTimesInTen() {
        assertThat(rate(() -> ratio(8, 1.2, 4).isSlower())).isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void fewRoundsOrNoneCatchAThreefoldSlowdown(int rounds) {
        assertThat(rate(() -> ratio(rounds, 3, 100).isSlower())).isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void aPairedIntervalHoldsTheTruthAsOftenAsItSays() {
        assertThat(rate(() -> {
                    Row before = Stream.generate(() -> round(1))
                            .limit(8)
                            .reduce(Row::plus)
                            .orElseThrow();
                    Row after = Stream.generate(() -> round(1.3))
                            .limit(8)
                            .reduce(Row::plus)
                            .orElseThrow();
                    TimeRatio ratio = TimeRatio.paired(before, after, 1, 1.1);
                    return ratio.low() <= 1.3 && 1.3 <= ratio.high();
                }))
                .isBetween(0.86, 0.96);
    }

    @Test
    void theIntervalHoldsTheTruthAsOftenAsItSays() {
        assertThat(rate(() -> {
                    TimeRatio ratio = ratio(8, 1.3, 1);
                    return ratio.low() <= 1.3 && 1.3 <= ratio.high();
                }))
                .isBetween(0.86, 0.96);
    }
}
