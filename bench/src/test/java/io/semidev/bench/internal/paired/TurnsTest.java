package io.semidev.bench.internal.paired;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.reports.internal.results.ResultsFile;
import io.semidev.reports.internal.results.Row;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void theRatioSurvivesAChangingPaceAndTurnsInWhichOneSideWasDisturbed() {
        Random random = new Random(1);
        Turns turns = new Turns();
        for (int turn = 0; turn < 60; turn++) {
            double pace = turn / 7 % 2 == 0 ? 1 : 1.45;
            turns.add(pace * (random.nextInt(10) == 0 ? 3 : 1), 1.07 * pace * (random.nextInt(5) == 0 ? 3 : 1));
        }
        Row row = ResultsFile.fromLine("{\"instance\":\"a\",\"solver\":\"b\",\"status\":\"optimal\"}", Row.class);
        Round round = turns.time(row, row);
        assertThat(round.head().seconds() / round.base().seconds()).isCloseTo(1.07, within(1e-12));
        assertThat(round.base().seconds()).isBetween(1.0, 1.6);
    }
}
