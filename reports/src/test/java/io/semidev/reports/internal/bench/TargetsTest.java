package io.semidev.reports.internal.bench;

import static io.semidev.reports.internal.bench.Fixtures.ended;
import static io.semidev.reports.internal.bench.Fixtures.peer;
import static io.semidev.reports.internal.bench.Fixtures.results;
import static io.semidev.reports.internal.bench.Fixtures.solved;
import static io.semidev.reports.internal.bench.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TargetsTest {
    private static final String FTSE = "ftse100_weekly_returns.csv";

    private static String judged(Row... rows) {
        return Targets.of(new Runs(List.of(results(rows)))).toMarkdown();
    }

    private static Row command(String solver, double seconds) {
        return with(solved(FTSE, solver, seconds), Map.of("workload", "solve-command", "status", Row.DONE));
    }

    @Test
    void theWorstSeedDecides() {
        Row own = solved("noise:2000x1000", "auto", 1);
        Row rival = peer(solved("noise:2000x1000", "sift", 12));
        assertThat(judged(own, rival)).contains("| 10x the strongest peer | 12x | met |");
        assertThat(judged(own, rival, with(own, Map.of("seed", 2, "seconds", 1.5)), with(rival, Map.of("seed", 2))))
                .contains("| 8x | 12x | MISSED on 1 of 2 | noise:2000x1000 seed 2 |");
    }

    @Test
    void anAnswerThatIsNotCertifiedMissesHoweverFast() {
        Row rival = peer(solved(FTSE, "sift", 50));
        for (String status : List.of(Row.APPROXIMATE, Row.WRONG, Row.FAILED)) {
            assertThat(judged(with(solved(FTSE, "auto", 1), Map.of("status", status)), rival))
                    .contains("| " + status + " | MISSED |");
        }
    }

    @Test
    void weakPeersAndLowBoundsProveNoTargetMet() {
        assertThat(judged(solved(FTSE, "auto", 1), peer(solved(FTSE, "clp", 50))))
                .contains("| 50x | unknown |");
        assertThat(judged(solved(FTSE, "auto", 1), peer(solved(FTSE, "clp", 5))))
                .contains("| 5x | MISSED |");
        assertThat(judged(solved(FTSE, "auto", 6), peer(ended(FTSE, "sift", Row.TIME_LIMIT))))
                .contains("| > 10x | unknown |");
    }

    @Test
    void aWorkloadIsHeldAgainstItsOwnSeed() {
        Row plain = solved("market:2520x500", "auto", 1);
        assertThat(judged(
                        plain,
                        with(plain, Map.of("seed", 2, "seconds", 4)),
                        with(plain, Map.of("workload", "exact", "seconds", 1.5)),
                        with(plain, Map.of("workload", "exact", "seed", 2, "seconds", 7))))
                .contains("| within 2x the time of the workload solve | 1.75x | 1.5x | met |");
    }

    @Test
    void commandsAreHeldAgainstTheEarlierRelease() {
        assertThat(judged(command("auto", 2), command("auto@1.1.0", 8)))
                .contains("| 1.6x as fast as auto@1.1.0 | 4x | met |");
        assertThat(judged(command("auto", 2))).doesNotContain("1.1.0");
    }

    @Test
    void passesAreACeiling() {
        assertThat(judged(solved("market:9", "auto", 0.005))).contains("| within 3 passes | 5 | MISSED |");
    }

    @Test
    void aPortfolioWithoutAProofIsHeldAgainstTheBestOfThePeers() {
        Function<Row, Row> searched = row -> with(row, Map.of("workload", "assets20"));
        String nasdaq = "nasdaq_weekly_prices.csv";
        Row own = searched.apply(with(ended(nasdaq, "auto", Row.TIME_LIMIT), Map.of("objective", 0.003, "gap", 0.25)));
        Row worse = searched.apply(peer(with(ended(nasdaq, "scip", Row.TIME_LIMIT), Map.of("objective", 0.006))));
        Row better = searched.apply(peer(with(ended(nasdaq, "highs", Row.TIME_LIMIT), Map.of("objective", 0.002))));

        assertThat(judged(own, worse)).contains("the objective of the best peer | 0.5x | met on 1, unknown on 1 |");
        assertThat(judged(own, worse, better)).contains("| 1.5x | MISSED on 1 of 2 |");
        assertThat(Searches.of(new Runs(List.of(results(own, worse)))).table().toMarkdown())
                .containsPattern("0.003 after 60 s, gap 25.0% . 0.006 after 60 s");
    }
}
