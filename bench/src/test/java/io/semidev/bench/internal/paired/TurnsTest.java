package io.semidev.bench.internal.paired;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.reports.internal.results.ResultsFile;
import io.semidev.reports.internal.results.Row;
import java.util.Random;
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
}
