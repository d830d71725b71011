package io.semidev.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Conflicts that a search for the exact edge would never finish explaining. */
class ConflictsTest {
    private static final String SOLVE = "solve market:250x100 --radius 0 --target-return none --format json";

    @TempDir
    Path folder;

    private Path write(String name, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                IntStream.rangeClosed(1, rows).mapToObj(row).collect(joining("\n", header, "\n")));
    }

    private Path elevenSectors() throws IOException {
        return write("groups.csv", "asset,sector\n", 100, asset -> "A" + asset + ",G" + asset % 11);
    }

    private Path thirtyHoldings() throws IOException {
        return write("holdings.csv", "asset,value\n", 30, asset -> "A" + asset + "," + (2000 + asset * 5 % 7 * 1000));
    }

    private static JsonNode refusal(Invocation run, String... members) throws IOException {
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.json().get("conflict")).extracting(JsonNode::asText).contains(members);
        return run.json().get("moves");
    }

    @Test
    void equalWeightsMustDivideTheBudget() throws IOException {
        JsonNode moves =
                refusal(Invocation.of(SOLVE, "--min-weight 6% --max-weight 6%"), "--min-weight 6%", "--max-weight 6%");
        assertThat(moves.get("--max-weight 6%").asDouble()).isEqualTo(0.0025);
    }

    @Test
    void elevenSectorsCannotEachHoldATenth() throws IOException {
        refusal(
                Invocation.of(
                        SOLVE,
                        "--groups",
                        elevenSectors(),
                        "--min-weight 10% --limits",
                        write("rules.txt", "", 1, line -> "each sector >= 2%")),
                "--min-weight 10%");
    }

    @Test
    void shortsDoNotLetNineSectorsFillTheBudget() throws IOException {
        Path rules = write("rules.txt", "", 1, line -> "each sector <= 10%");
        String flags = SOLVE + " --max-short 30% --node-limit 50 --max-assets ";
        JsonNode moves = refusal(
                Invocation.of(flags + 9, "--groups", elevenSectors(), "--limits", rules),
                "--max-assets 9",
                "each sector <= 10%");
        assertThat(moves.get("--max-assets 9").asDouble()).isEqualTo(1);
        assertThat(Invocation.of(flags + 10, "--groups", elevenSectors(), "--limits", rules)
                        .json()
                        .get("weights"))
                .hasSize(10);
    }

    @Test
    void smallHoldingsNeedTurnoverWhichABacktestGrants() throws IOException {
        String flags = "--min-weight 4% --max-turnover 10% --holdings";
        refusal(Invocation.of(SOLVE, flags, thirtyHoldings()), "--min-weight 4%", "--max-turnover 10%");

        Invocation backtest = Invocation.of(
                "backtest market:252x100 --window 250 --strategies saa --node-limit 50 --format json",
                flags,
                thirtyHoldings());
        assertThat(backtest.json().findValue("conflictingWindows").asInt()).isPositive();
    }

    @Test
    void thousandsOfMembersAreNamedWithAMove() throws IOException {
        Path caps = write("caps.txt", "", 5000, asset -> "A" + asset + " <= 0.01%");
        Invocation run =
                Invocation.of("solve market:9x5000 --radius 0 --target-return none --format json --limits", caps);
        assertThat(refusal(run, "A1 <= 0.01%", "A5000 <= 0.01%")
                        .get("A1 <= 0.01%")
                        .asDouble())
                .isEqualTo(0.5);
    }
}
