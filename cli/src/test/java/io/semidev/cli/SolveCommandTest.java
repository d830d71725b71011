package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void everySpellingOfOneTableGivesTheSamePortfolio() throws IOException {
        List<String> expected = Files.readAllLines(Path.of("src/test/resources/inputs_same.csv"));
        String[] names = expected.get(0).split(",", -1);
        double[] values = Stream.of(expected.get(1).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (Path file : Invocation.filesIn(Invocation.INPUTS.resolve("same"))) {
            JsonNode json = Invocation.of(
                            "solve", file, "--model paper --radius 0.001 --target-return none --format json")
                    .succeeded()
                    .json();
            assertThat(json.get("objective").asDouble()).as("%s", file).isCloseTo(values[1], withinPercentage(1e-6));
            for (int column = 2; column < names.length; column++) {
                String name = file.toString().contains("no_header") ? "A" + (column - 1) : names[column];
                assertThat(json.get("weights").path(name).asDouble())
                        .as("%s", file)
                        .isCloseTo(values[column], within(1e-8));
            }
        }
    }

    @Test
    void aRadiusBeyondAnyReturnIsRefused() {
        Invocation.of("solve market:60x6 --radius 1e300").assertRefused(2, "below 1e100");
        Invocation.of("solve market:60x6 --radius 1e99 --max-short 1").succeeded();
    }

    @Test
    void everyBrokenFileIsRefusedByName() throws IOException {
        for (Path file : Invocation.filesIn(Invocation.INPUTS.resolve("refuse"))) {
            Invocation.of("solve", file).assertRefused(2, file.getFileName().toString());
        }
    }

    @Test
    void everyRealFileWithoutGapsSolvesWithNoFlags() throws IOException {
        for (Path file : Invocation.filesIn(Invocation.sharedData())) {
            Invocation run = Invocation.of("solve", file);
            if (file.getFileName().toString().matches("49_Industry.*|ragged.*")) {
                run.assertRefused(2, "--missing drop-assets", "--from");
                run = Invocation.of("solve --missing drop-assets", file);
            }
            assertThat(run.succeeded().out()).contains("optimal", "exact model");
            assertThat(run.err()).contains("periods", "assets");
        }
    }

    @Test
    void printsTheKnownOptimumOfARealFile() {
        Path file = Invocation.sharedData().resolve("french/25_Portfolios_ME_OP_5x5.csv");
        assertThat(Invocation.of(
                                "solve",
                                file,
                                "--from 1963-07 --to 2023-05 --radius 0.15% --target-return none --solver ppdssn")
                        .succeeded()
                        .out())
                .contains("0.016823707695", "BIG HiOP", "ppdssn");
    }

    @Test
    void jsonHasTheFieldsOfTheContract() throws IOException {
        JsonNode json =
                Invocation.of("solve market:60x9 --format json").succeeded().json();
        assertThat(json.fieldNames())
                .toIterable()
                .contains(
                        "status",
                        "solver",
                        "periods",
                        "assets",
                        "radius",
                        "targetReturn",
                        "objective",
                        "worstCase",
                        "lowerBound",
                        "gap",
                        "kkt",
                        "mean",
                        "iterations",
                        "innerIterations",
                        "seconds",
                        "weights",
                        "warnings");
        assertThat(json.get("radius").asDouble()).isEqualTo(0.0015);
        assertThat(json.get("weights")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--target-return 50% | 3 | the best reachable is",
                "--worst-return 50% | 3 | a worst return of",
                "--max-weight 10% | 3 | the smallest cap that can is 11.111%",
                "--radius -1% | 2 | zero or more",
                "--radius NaN | 2 | --radius must be rwpi, cv or a number",
                "--max-weight 25 | 2 | at most 1",
                "--solver padmm --model exact | 2 | only the paper's model",
                "--solver nope | 2 | choose from auto",
                "--target-return 0 --worst-return 0 | 2 | not both",
                "--folds 3 | 2 | need --radius cv",
                "--radius cv --folds 40 | 2 | at least 80 periods",
                "--time-limit soon | 2 | such as 500ms",
                "--from 2001 | 2 | file options do not apply",
                "--unknown | 2 | semidev solve --help"
            })
    void refusesWithACauseAndTheRightCode(String flags, int code, String phrase) {
        Invocation.of("solve market:60x9", flags).assertRefused(code, phrase);
    }

    @Test
    void refusesAnInstanceThatCannotFit() {
        Invocation.of("solve market:9000").assertRefused(2, "JAVA_OPTS=-Xmx");
        Invocation.of("solve market:0").assertRefused(2, "is not an instance");
    }

    @Test
    void infeasibilityIsAStatusInJson() throws IOException {
        Invocation run = Invocation.of("solve market:60x8 --max-weight 10% --format json");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
        assertThat(run.json().get("bestReachable").asDouble()).isEqualTo(0.125);
    }

    @Test
    void aLimitStillPrintsAPortfolio() throws IOException {
        Invocation run = Invocation.of("solve market:60x30 --time-limit 0 --format json");
        assertThat(run.exitCode()).isEqualTo(4);
        assertThat(run.json().get("status").asText()).isEqualTo("time_limit");
        assertThat(run.json().get("weights")).isNotEmpty();
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path input = Files.copy(Invocation.INPUTS.resolve("same/returns.csv"), folder.resolve("returns.csv"));
        String before = Files.readString(input);
        Path alias = folder.resolve("sub/../returns.csv");
        Files.createDirectory(folder.resolve("sub"));
        for (String command : List.of("solve", "generate", "export")) {
            Invocation.of(command, input, "-o", alias).assertRefused(2, "is the input");
        }
        assertThat(Invocation.of("backtest", input, "--strategies equal --out", folder)
                        .exitCode())
                .isEqualTo(2);
        assertThat(input).hasContent(before);
    }

    @Test
    void aGeneratedFileSolvesLikeItsInstance() throws IOException {
        for (String instance : List.of("market:50x7", "paper:50x7")) {
            Path file = folder.resolve("instance.csv");
            String message = Invocation.of("generate", instance, "--seed 5 -o", file)
                    .succeeded()
                    .err()
                    .strip();
            JsonNode fromFile = Invocation.of(
                            "solve", file, message.substring(message.indexOf("--input")), "--format json")
                    .succeeded()
                    .json();
            JsonNode direct = Invocation.of("solve", instance, "--seed 5 --format json")
                    .succeeded()
                    .json();
            assertThat(fromFile.get("weights")).isEqualTo(direct.get("weights"));
        }
    }

    @Test
    void assetNamesStayText() throws IOException {
        Path file = Files.writeString(
                folder.resolve("names.csv"),
                "date,=1+1,<b>&_x\n2001-01,0.01,-0.02\n2001-02,-0.02,0.03\n2001-03,0.01,0.00\n");
        Path csv = folder.resolve("weights.csv");
        Path mps = folder.resolve("problem.mps");
        Invocation.of("solve", file, "--radius 0 --max-weight 0.5 -o", csv).succeeded();
        Invocation.of("export", file, "--radius 0 -o", mps).succeeded();
        assertThat(csv).hasContent("asset,weight\n'=1+1,0.5\n<b>&_x,0.5\n");
        assertThat(mps).content().contains("x1__1_1 risk").doesNotContain("<b>");
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        for (String command : Main.wholeCommandLine().getSubcommands().keySet()) {
            assertThat(Invocation.of(command, "--help").succeeded().out())
                    .contains("Examples:", "  semidev " + command);
        }
    }

    @Test
    void aRiskOfZeroIsShownWithoutItsRounding() {
        // Among so many assets, some mix has the same return in all four periods.
        String out = Invocation.of("solve noise:4x60 --radius 0 --target-return none")
                .succeeded()
                .out();
        assertThat(out)
                .contains("objective   0% (0), the", "worst case  0%,", "sample risk 0%,", "volatility  0% per period")
                .doesNotContain("\nratio");
    }
}
