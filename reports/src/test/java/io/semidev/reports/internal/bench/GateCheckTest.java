package io.semidev.reports.internal.bench;

import static io.semidev.reports.internal.bench.Fixtures.ended;
import static io.semidev.reports.internal.bench.Fixtures.results;
import static io.semidev.reports.internal.bench.Fixtures.solved;
import static io.semidev.reports.internal.bench.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GateCheckTest {
    private static final int ROWS = 7;

    private static Row row(int index, double seconds) {
        return solved("market:1", "s" + index, seconds);
    }

    private static Set<String> failures(IntFunction<Row> head) {
        return new GateCheck(all(index -> row(index, 1)), all(head)).failures();
    }

    private static Results all(IntFunction<Row> rows) {
        return results(IntStream.range(0, ROWS).mapToObj(rows).toArray(Row[]::new));
    }

    @Test
    void passesThroughNoise() {
        assertThat(failures(index -> row(index, 0.8 + 0.1 * index))).isEmpty();
    }

    @Test
    void passesOnAMachineThatIsSlowerAtEverything() {
        assertThat(failures(index -> with(row(index, 4), Map.of("yardstickSeconds", 4e-4))))
                .isEmpty();
    }

    /** One solver can sit behind most rows, and a kernel behind all of them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4, ROWS})
    void catchesAThreefoldSlowdownHoweverManyRowsShareIt(int slowed) {
        assertThat(failures(index -> row(index, index < slowed ? 3 : 1))).hasSize(slowed);
    }

    @Test
    void saysThatItDidNotJudgeTimeOnAnotherProcessorOrAnUnnamedOne() {
        for (List<String> pair :
                List.of(List.of("one processor", "another processor"), List.of("aarch64", "aarch64"))) {
            Results baseline = Fixtures.resultsOn(pair.get(0), row(0, 1), row(1, 1));
            GateCheck slower = new GateCheck(baseline, Fixtures.resultsOn(pair.get(1), row(0, 10), row(1, 30)));
            assertThat(slower.failures()).isEmpty();
            assertThat(slower.toTerminal())
                    .contains("not judged", "did not judge time")
                    .doesNotContain("The gate passed.");
            Row busier = with(row(1, 1), Map.of("work", 1600));
            assertThat(new GateCheck(baseline, Fixtures.resultsOn(pair.get(1), row(0, 1), busier)).failures())
                    .containsExactly("s1 on market:1");
        }
    }

    @Test
    void aRowWithoutWorkOrTimeIsJudgedOnWhatItHas() {
        Row peer = with(row(0, 1), Map.of("work", 0));
        Results baseline = results(peer, ended("market:1", "s1", Row.UNSUPPORTED));
        assertThat(new GateCheck(baseline, baseline).failures()).isEmpty();
        assertThat(new GateCheck(baseline, results(row(0, 3), row(1, 1))).failures())
                .hasSize(2);
    }

    @Test
    void catchesMoreWorkAtTheSameSpeed() {
        assertThat(failures(index -> with(row(index, 1), Map.of("work", index == 2 ? 2000 : 1000))))
                .containsExactly("s2 on market:1");
    }

    @Test
    void catchesAChangedStatusAndAMissingRow() {
        assertThat(failures(index -> index == 0 ? ended("market:1", "s0", Row.WRONG) : row(index == 1 ? 9 : index, 1)))
                .containsExactly("s0 on market:1", "s1 on market:1");
    }

    @Test
    void refusesABaselineThatCouldNeverFail() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new GateCheck(results(), results(row(0, 1))))
                .withMessageContaining("--refresh");
    }
}
