package io.semidev.reports.internal.bench;

import static io.semidev.reports.internal.bench.Fixtures.ended;
import static io.semidev.reports.internal.bench.Fixtures.results;
import static io.semidev.reports.internal.bench.Fixtures.resultsOn;
import static io.semidev.reports.internal.bench.Fixtures.solved;
import static io.semidev.reports.internal.bench.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final Row BASE = solved("market:1", "auto", 1);

    private static Comparison compare(Results base, Results head) {
        return new Comparison(base, head, Comparison.DEFAULT_THRESHOLD);
    }

    private static boolean regressed(Row before, Row after) {
        return compare(results(before), results(after)).fails();
    }

    private static Row sampled(double median, Double... samples) {
        return with(BASE, Map.of("seconds", median, "samples", List.of(samples), "roundSeconds", List.of(samples)));
    }

    @ParameterizedTest
    @CsvSource({"0.5,false", "1,false", "1.08,false", "1.12,true", "3,true"})
    void flagsOnlyWhatIsOverATenthSlower(double seconds, boolean expected) {
        assertThat(regressed(BASE, solved("market:1", "auto", seconds))).isEqualTo(expected);
    }

    @Test
    void aSlowerMedianInOverlappingSamplesIsNoise() {
        assertThat(regressed(BASE, sampled(1.2, 0.7, 0.8, 0.9, 0.95, 1.2, 1.2, 1.3, 1.4, 1.5, 1.6)))
                .isFalse();
    }

    @Test
    void aSlowSpellIsNoChangeUnlessTheFastestSampleChangesToo() {
        Row spell = sampled(1.45, 1.02, 1.44, 1.44, 1.45, 1.45, 1.45, 1.46, 1.46);
        Comparison comparison = compare(results(BASE), results(spell));
        assertThat(comparison.fails()).isFalse();
        assertThat(comparison.isOpen("market:1", "auto")).isTrue();
        assertThat(compare(results(spell), results(BASE)).toMarkdown()).doesNotContain("faster");
        assertThat(regressed(BASE, sampled(1.45, 1.2, 1.44, 1.44, 1.45, 1.45, 1.45, 1.46, 1.46)))
                .isTrue();
        assertThat(regressed(BASE, sampled(3, 1.02, 2.9, 2.9, 3.0, 3.0, 3.0, 3.1, 3.1)))
                .isTrue();
    }

    @Test
    void fewSamplesMustBeDisjoint() {
        Row few = sampled(1, 0.9, 1.0, 1.2);
        assertThat(regressed(few, sampled(1.3, 1.1, 1.3, 1.4))).isFalse();
        assertThat(regressed(few, sampled(1.3, 1.25, 1.3, 1.4))).isTrue();
    }

    @Test
    void loneSamplesNeedAWiderDifference() {
        assertThat(regressed(sampled(1, 1.0), sampled(1.15, 1.15))).isFalse();
        assertThat(regressed(sampled(1, 1.0), sampled(1.5, 1.5))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"time_limit,true", "wrong,true", "failed,true", "out_of_memory,true"})
    void aWorseStatusIsARegression(String status, boolean expected) {
        assertThat(regressed(BASE, ended("market:1", "auto", status))).isEqualTo(expected);
        assertThat(regressed(ended("market:1", "auto", status), BASE)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"100,110,false", "100,130,true", "2,3,false"})
    void iterationsMustGrowClearly(int before, int after, boolean expected) {
        assertThat(regressed(with(BASE, Map.of("iterations", before)), with(BASE, Map.of("iterations", after))))
                .isEqualTo(expected);
    }

    @Test
    void printsATableForAPullRequest() {
        String markdown = compare(
                        results(BASE, solved("paper:1", "auto", 1)), resultsOn("other", solved("market:1", "auto", 2)))
                .toMarkdown();
        assertThat(markdown)
                .contains("1 of 1 runs regressed", "different machines", "MISSING")
                .contains("| market:1 | auto | 1 s | 2 s | +100% | 100 | REGRESSION: slower |");
    }

    @ParameterizedTest
    @CsvSource({"1.5,false", "3,true"})
    void recordsWithoutRoundsAreJudgedCautiously(double seconds, boolean expected) {
        Map<String, Object> noRounds = Map.of("roundSeconds", List.of());
        assertThat(regressed(with(BASE, noRounds), with(solved("market:1", "auto", seconds), noRounds)))
                .isEqualTo(expected);
    }

    @Test
    void theSameDifferenceCountsForLessAmongMoreRows() {
        Row before = sampled(1, 0.9, 1.0, 1.2);
        Row after = sampled(1.3, 1.25, 1.3, 1.4);
        Row other = solved("paper:1", "auto", 1);
        assertThat(regressed(before, after)).isTrue();
        assertThat(compare(results(before, other), results(after, other)).fails())
                .isFalse();
    }

    @Test
    void aRoundThatFailsMakesTheRowFail() {
        Row failed = BASE.plus(ended("market:1", "auto", Row.WRONG));
        assertThat(regressed(BASE, failed)).isTrue();
        assertThat(failed.note()).isEqualTo("in round 11");
    }

    @Test
    void anUnavailableSolverIsNoRegressionButLeavesNothingToCompareIfItIsTheOnlyOne() {
        Row absent = ended("market:1", "auto", Row.UNAVAILABLE);
        Row other = solved("a", "auto", 1);
        assertThat(compare(results(BASE, other), results(absent, other)).fails())
                .isFalse();
        assertThat(compare(results(absent, other), results(BASE, other)).fails())
                .isFalse();
        assertThat(compare(results(BASE), results(absent)).toMarkdown()).contains("MISSING");
    }

    @Test
    void runsWithNothingInCommonFail() {
        assertThat(regressed(BASE, solved("paper:1", "auto", 1))).isTrue();
    }

    @Test
    void thereIsNoVerdictIfNothingWasJudgedOrASlowdownIsUnsettled() {
        Row failed = ended("market:1", "auto", Row.FAILED);

        assertThat(compare(results(failed), results(failed)).lacksVerdict()).isTrue();
        assertThat(compare(results(failed), results(BASE)).lacksVerdict()).isFalse();
        assertThat(compare(results(BASE), results(sampled(1.77, 1.77))).lacksVerdict())
                .isTrue();
        assertThat(compare(results(BASE), results(sampled(1.05, 1.05))).lacksVerdict())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0.03,true", "0.06,false"})
    void theThresholdSaysWhatCounts(double threshold, boolean expected) {
        assertThat(new Comparison(results(BASE), results(solved("market:1", "auto", 1.05)), threshold).fails())
                .isEqualTo(expected);
    }

    @Test
    void pairsShowWhatTheMachinesPaceHidesFromRounds() {
        Results base = results(sampled(1, 1.0, 1.45, 1.0, 1.45));
        Results head = results(sampled(1.07, 1.07, 1.55, 1.068, 1.56));
        assertThat(new Comparison(base, head, 0.03).fails()).isFalse();
        assertThat(new Comparison(paired(base, "a"), paired(head, "b"), 0.03).fails())
                .isFalse();
        assertThat(new Comparison(paired(base, "a"), paired(head, "a"), 0.03).toMarkdown())
                .contains("| +7.1% | 100 | REGRESSION: slower | +6.7% to +7.5% |");
    }

    private static Results paired(Results record, String pairing) {
        return new Results(
                record.format(), record.machine(), record.settings(), pairing, List.of(), record.runs(), List.of());
    }

    @Test
    void theOutcomeHangsOnARowThatLooksSlowerUntilAnotherHasRegressed() {
        Row unsure = sampled(1.1, 1.0, 1.1, 1.25);
        assertThat(compare(results(BASE), results(unsure)).hangsOn("market:1", "auto"))
                .isTrue();
        assertThat(compare(results(BASE), results(sampled(1, 0.85, 1.0, 1.15))).hangsOn("market:1", "auto"))
                .isFalse();
        assertThat(compare(results(BASE, solved("a", "auto", 1)), results(unsure, solved("a", "auto", 2)))
                        .hangsOn("market:1", "auto"))
                .isFalse();
    }

    @Test
    void saysWhenAFileChangedBetweenTheRuns() {
        Row before = with(BASE, Map.of("fingerprint", Map.of(Row.DATA, "a")));
        assertThat(compare(results(before), results(before)).toMarkdown()).doesNotContain("another problem");
        assertThat(compare(results(before), results(with(BASE, Map.of("fingerprint", Map.of(Row.DATA, "b")))))
                        .toMarkdown())
                .contains("another problem");
    }
}
