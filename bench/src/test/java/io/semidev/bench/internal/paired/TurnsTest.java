package io.semidev.bench.internal.paired;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.bench.internal.paired.Turns.Round;
import io.semidev.bench.internal.run.ThisMachine;
import io.semidev.reports.internal.bench.Comparison;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TurnsTest {
    private static final Row ROW =
            ResultsFile.fromLine("{\"instance\":\"a\",\"solver\":\"b\",\"status\":\"optimal\"}", Row.class);

    @Test
    void theRatioSurvivesAChangingPaceAndTurnsInWhichOneSideWasDisturbed() {
        Random random = new Random(1);
        Turns turns = new Turns();
        for (int turn = 0; turn < 60; turn++) {
            double pace = turn / 7 % 2 == 0 ? 1 : 1.45;
            turns.add(pace * (random.nextInt(10) == 0 ? 3 : 1), 1.07 * pace * (random.nextInt(5) == 0 ? 3 : 1), 0);
        }
        Round round = turns.time(ROW, ROW);
        assertThat(round.head().seconds() / round.base().seconds()).isCloseTo(1.07, within(1e-12));
        assertThat(round.base().seconds()).isBetween(1.0, 1.6);
    }

    /** The faster build makes fewer calls, so it is the one that is still compiling when a short warm-up ends. */
    @Test
    void turnsSpentCompilingDoNotMakeTheFasterBuildLookSlower() {
        Turns turns = new Turns();
        turns.add(0.045, 0.900, 0.9);
        turns.add(0.040, 0.030, 0.4);
        turns.add(0.030, 0.010, 0);
        assertThat(turns.areEnoughQuiet()).isFalse();
        turns.add(0.033, 0.011, 0.02);
        assertThat(turns.areEnoughQuiet()).isTrue();
        Round round = turns.time(ROW, ROW);
        assertThat(round.head().seconds() / round.base().seconds()).isCloseTo(1.0 / 3, within(1e-12));
    }

    @Test
    void aCompilerThatNeverRestsLeavesAllTheTurnsToCount() {
        Turns turns = new Turns();
        turns.add(1, 2, 0.5);
        assertThat(turns.areEnough()).isFalse();
        turns.add(1, 8, 0.5);
        assertThat(turns.areEnough()).isTrue();
        assertThat(turns.time(ROW, ROW).head().seconds()).isCloseTo(4, within(1e-12));
    }

    /** Four rounds of 60 turns on a machine of changing pace, which stalls one side or the other in one turn of twenty. */
    private static Comparison compare(Random random, IntToDoubleFunction headCost) {
        Results base = new Results(1, ThisMachine.describe(), null, "pair", List.of(), List.of(), List.of());
        Results head = base;
        for (int round = 0; round < 4; round++) {
            Turns turns = new Turns();
            for (int turn = 0; turn < 60; turn++) {
                double pace = turn / 7 % 2 == 0 ? 1 : 1.45;
                turns.add(pace * noise(random), pace * headCost.applyAsDouble(turn) * noise(random), 0);
            }
            Round times = turns.time(ROW, ROW);
            base = base.with(times.base());
            head = head.with(times.head());
        }
        return new Comparison(base, head, Comparison.DEFAULT_THRESHOLD);
    }

    private static double noise(Random random) {
        return Math.exp(0.03 * random.nextGaussian()) * (random.nextInt(20) == 0 ? 3 : 1);
    }

    @Test
    void aCostOnEveryFifthSolveIsARegressionButStallsOnBothSidesAreNot() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Comparison doubled = compare(random, turn -> turn % 5 == 0 ? 6 : 1);
            assertThat(doubled.fails() || doubled.lacksVerdict()).isTrue();
            assertThat(doubled.toMarkdown()).contains("slower in total");
            assertThat(compare(random, turn -> 1).fails()).isFalse();
        }
        assertThat(IntStream.range(0, 50)
                        .filter(trial ->
                                compare(random, turn -> turn % 5 == 0 ? 6 : 1).fails())
                        .count())
                .as("settled within the first four rounds")
                .isGreaterThanOrEqualTo(45);
    }

    @Test
    void aBuildIsNotFasterForPuttingItsWorkIntoFewSolves() {
        assertThat(compare(new Random(1), turn -> turn % 5 == 0 ? 3 : 0.5).toMarkdown())
                .doesNotContain("faster");
        assertThat(compare(new Random(1), turn -> 0.5).toMarkdown()).contains("faster");
    }
}
