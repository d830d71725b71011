package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    private static final Path LONG = Invocation.INPUTS.resolve("same/long_prices.csv");

    @TempDir
    Path folder;

    @Test
    void showsEachChoiceWithItsFlagAndThenTheFirstRows() {
        assertThat(Invocation.of("inspect", LONG).succeeded().out())
                .containsPattern("--layout +long +\\w+ +the column \"symbol\" may name")
                .containsSubsequence(
                        "5 assets",
                        "--delimiter",
                        "--header-row",
                        "--date-column",
                        "--asset-column",
                        "--value-column",
                        "The first cells",
                        "ALFA",
                        "The first returns",
                        "2001-01-03");
    }

    @Test
    void jsonHasAFieldForEachFlag() throws IOException {
        JsonNode json = Invocation.of("inspect --format json", LONG).succeeded().json();
        assertThat(json.get("plan").toString())
                .contains(
                        "\"delimiter\":\",\",\"headerRow\":1,\"dateColumn\":\"date\",\"layout\":\"long\",\"assetColumn\":\"symbol\",\"valueColumn\":\"adjusted\"");
        assertThat(json.get("refusal").isNull()).isTrue();
        assertThat(json.get("assets")).hasSize(5);
    }

    @Test
    void aRefusedFileIsShownAsFarAsItGot() throws IOException {
        Path file = Files.writeString(
                folder.resolve("odd.tsv"), "date\tticker\tfoo\tbar\n2001-01-02\tX\t1\t2\n2001-01-03\tX\t3\t4\n");
        Invocation run = Invocation.of("inspect --format json", file);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("error: ", "--value-column");
        assertThat(run.json().at("/plan/delimiter").asText()).isEqualTo("tab");
        assertThat(run.json().at("/plan/assetColumn").asText()).isEqualTo("ticker");
        assertThat(run.json().at("/plan/valueColumn").isNull()).isTrue();
        assertThat(run.json().at("/refusal/option").asText()).isEqualTo("--value-column");
        assertThat(Invocation.of("inspect", file).out()).contains("--asset-column", "2001-01-03");
    }

    @Test
    void everyFlagReachesTheReader() throws IOException {
        Path file = Files.writeString(folder.resolve("odd.txt"), """
                7~8
                a~b~c~d~e
                1~20010102~11~1,000~9
                1~20010103~11~1,100~9
                1~20010104~11~1,210~9
                """);
        JsonNode json = Invocation.of(
                        "inspect --format json --delimiter ~ --decimal-mark comma --header-row 2 --date-column b --layout long --asset-column c --value-column d",
                        file)
                .succeeded()
                .json();
        assertThat(json.get("assets").toString()).isEqualTo("[\"11\"]");
        assertThat(json.at("/plan/decimalMark").asText()).isEqualTo(",");
        assertThat(json.get("choices").findValuesAsText("given"))
                .filteredOn("true"::equals)
                .hasSize(7);
    }

    @Test
    void badFlagsAreNamed() {
        Invocation.of("inspect --layout tall", LONG).assertRefused(2, "--layout", "wide, long");
        Invocation.of("inspect --delimiter ;;", LONG).assertRefused(2, "--delimiter must be one sign");
        Invocation.of("solve --delimiter 7", LONG).assertRefused(2, "--delimiter cannot be");
        Invocation.of("solve --header-row -1", LONG).assertRefused(2, "--header-row counts from 1");
        Invocation.of("solve market:30x5 --layout wide").assertRefused(2, "file options do not apply");
        Invocation.of("inspect market:30x5").assertRefused(2, "generated");
    }
}
