package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.semidev.reports.render.Numbers;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cash, columns of costs and dated files on the command line, and what an investor then reads. */
class ManagerCommandsTest {
    @TempDir
    static Path example;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeExample() {
        Invocation.of("example", example, "--stocks 6 --years 3").succeeded();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text.replace(';', '\n'));
    }

    private static Object rule(String text) {
        return CharBuffer.wrap("--limit=" + text);
    }

    private static Invocation run(String command, Object... more) {
        return Invocation.of(
                Stream.concat(Stream.of(command, example.resolve("prices"), "--radius 0.001"), Stream.of(more))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-06-27 | TECH1 | date,asset,x;2024-01-31,TECH1,1;2024-06-28,UTIL1,1;2024-12-31,TECH1,1",
                "2024-06-28 | UTIL1 | date,asset,x;2024-12-31,TECH1,1;2024-06-28,UTIL1,1;2024-01-31,TECH1,1",
                "2024-06-28 | UTIL1 | Date,firm,x;31/01/2024,TECH1,1;28/06/2024,UTIL1,1;31/12/2024,TECH1,1",
                "2024-06-28 | UTIL1 | asset,x,date;TECH1,1,20240131;UTIL1,1,20240628;TECH1,1,20241231",
                "2024-06-28 | TECH1 | date,asset;2024-01,TECH1;2024-06,UTIL1;2024-12,TECH1",
                "2024-07-01 | UTIL1 | date,asset;2024-01,TECH1;2024-06,UTIL1;2024-12,TECH1"
            })
    void aSolveUsesTheLatestSnapshotThatItsLastPeriodKnows(String to, String member, String groups) throws IOException {
        JsonNode json = run("solve", "--format json --to", to, "--groups", file(groups))
                .succeeded()
                .json();

        assertThat(json.get("weights").fieldNames()).toIterable().containsExactly(member);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,asset,x;2025-01-31,TECH1,1 | the first snapshot is dated 2025-01-31",
                "date,asset,x;01/04/2024,TECH1,1;01/07/2024,TECH1,1 | whether the day or the month comes first",
                "date,asset,x;2024-01-31,TECH1,1;soon,TECH1,1 | not a date",
                "date,asset,x;2024-01-31,TECH1,1;2024-01-31,TECH1,2 | Remove or merge",
                "date,asset,x;2024-01-31,OTHER,1 | none of the source's assets",
                "asset,date,x;TECH1,2024-01-31,1;UTIL1,2024-02-15,1 | --accept dates-are-no-snapshots"
            })
    void aDatedFileThatCannotBeUsedSaysWhy(String groups, String phrase) throws IOException {
        run("solve", "--groups", file(groups)).assertRefused(2, phrase);
    }

    @Test
    void snapshotsNeedReturnsWithDates() {
        Invocation.of("solve market:60x6 --groups", example.resolve("members.csv"))
                .assertRefused(2, "need dates");
    }

    @Test
    void aRuleMayNameAGroupThatASnapshotLacks() throws IOException {
        Path groups = file("date,asset,sector;2021-12-31,TECH1,Tech;2023-12-29,TECH1,Tech;2023-12-29,UTIL1,Power");

        run("backtest", "--window 1y --rebalance quarterly --groups", groups, rule("Power <= 30%"))
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({"--window 6m, --from", "--test-periods 500, --test-periods"})
    void aBacktestBeforeItsFirstForecastNamesTheFlagThatCuresIt(String split, String flag) throws IOException {
        Path forecasts = file("date,asset,return;2023-06-30,TECH1,9%/y;2023-06-30,UTIL1,4%/y;2024-06-28,TECH1,3%/y");
        Invocation early = run("backtest", split, "--rebalance quarterly --expected-returns", forecasts);
        early.assertRefused(2, "no snapshot until 2023-06-30", flag);

        String cure = early.err().substring(early.err().lastIndexOf(flag)).strip();
        run(
                        "backtest",
                        split.startsWith(flag) ? cure : split + " " + cure,
                        "--rebalance quarterly --expected-returns",
                        forecasts)
                .succeeded();
    }

    @Test
    void anIndexFundStaysInTheBandOfEachMonth() throws IOException {
        run(
                        "backtest",
                        example.resolve("LARGE.csv"),
                        "--benchmark LARGE --window 1y --rebalance monthly --cost fee --cash 2%/y",
                        "--groups",
                        example.resolve("members.csv"),
                        rule("-1% <= each asset - bench <= 1%"),
                        rule("CASH = 1%"),
                        "--out",
                        folder)
                .succeeded();

        Map<String, Double> bench = new HashMap<>();
        Files.readAllLines(example.resolve("members.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(row -> bench.put(row[0] + row[1], Double.valueOf(row[3])));
        List<String[]> rows = Files.readAllLines(folder.resolve("weights-fixed.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        int months = 0;
        for (int row = 2; row < rows.size(); row++) {
            String before = rows.get(row - 1)[0];
            if (!rows.get(row)[0].startsWith(before.substring(0, 7))) {
                months++;
                for (int asset = 1; asset <= 6; asset++) {
                    double weight = bench.getOrDefault(before + rows.get(0)[asset], 0.0);
                    assertThat(Double.valueOf(rows.get(row)[asset]))
                            .isCloseTo(weight, within(weight == 0 ? 0 : 0.01 + 1e-9));
                }
            }
        }
        assertThat(months).isGreaterThan(20);
        assertThat(Pattern.compile("<h2[^>]*>([^<]*)")
                        .matcher(Files.readString(folder.resolve("backtest.html")))
                        .results()
                        .map(heading -> heading.group(1)))
                .containsSubsequence(
                        "Per year",
                        "Active return",
                        "Exposure by sector: fixed",
                        "Turnover",
                        "Costs paid",
                        "Assumptions");
    }

    @ParameterizedTest
    @CsvSource({"fee, 0.001", "fee, 0.1%", "fee%, 0.1", "fee_bps, 10"})
    void aColumnOfOneCostIsThatCost(String heading, String cell) throws IOException {
        String flags = "--budget 50000 --format json --holdings";
        Path holdings = file("asset,value;TECH1,30000;FINA1,20000");

        JsonNode own = run(
                        "solve",
                        flags,
                        holdings,
                        "--groups",
                        fees(heading, cell),
                        "--cost",
                        heading,
                        "--trade-penalty",
                        heading)
                .succeeded()
                .json();
        JsonNode flat = run("solve", flags, holdings, "--cost 0.1% --trade-penalty 0.1%")
                .succeeded()
                .json();

        assertThat(own.get("objective").asDouble())
                .isCloseTo(flat.get("objective").asDouble(), within(1e-12));
        assertThat(own.get("fees").asDouble())
                .isPositive()
                .isCloseTo(flat.get("fees").asDouble(), within(1e-6));
    }

    private Path fees(String heading, String cell) throws IOException {
        return file("asset," + heading + ";"
                + Stream.of("TECH1", "HLTH1", "FINA1", "ENGY1", "CONS1", "UTIL1")
                        .map(asset -> asset + "," + cell)
                        .collect(Collectors.joining(";")));
    }

    @Test
    void costsThatAreMissingOrImplausibleStopTheRun() throws IOException {
        run("backtest", "--cost fee").assertRefused(2, "is neither");
        run("backtest", "--cost fee --groups", file("asset,fee;TECH1,0.001")).assertRefused(2, "no number for");
        run("backtest", "--cost fee --groups", fees("fee", "10")).assertRefused(2, "bps");
        run("backtest", "--cost fee --groups", fees("fee", "0.1")).assertRefused(2, "--accept costs-may-be-percent");
    }

    @Test
    void cashThatMakesNoProblemOrLooksYearlyIsRefused() {
        run("solve", rule("CASH <= 5%")).assertRefused(2, "only if --cash");
        run("solve", "--cash 0").assertRefused(2, "all cash", "--target-return", "--limit");
        run("solve", "--cash 3%", rule("CASH <= 5%")).assertRefused(2, "--cash", "/y");
    }

    @Test
    void aYearlyRiskLimitIsScaledAsAVolatilityIs() throws IOException {
        JsonNode json = run("solve", "--cash=-20%/y --objective max-return --max-risk 3%/y --format json")
                .succeeded()
                .json();

        assertThat(json.get("risk").asDouble())
                .isCloseTo(0.03 / Math.sqrt(json.get("periodsPerYear").asDouble()), within(1e-10));
    }

    @Test
    void aMarketNeutralBookReadsAsAnInvestorWouldSayIt() throws IOException {
        Path betas = file("asset,beta;TECH1,1.3;HLTH1,0.8;FINA1,1.15;ENGY1,1.05;CONS1,0.75;UTIL1,0.55");
        Object[] flags = {
            "--cash 0 --max-short 100% --target-return 2%/y --groups", betas, rule("CASH = 100%"), rule("beta = 0")
        };
        JsonNode floor = run(
                        "solve",
                        Stream.concat(Stream.of(flags), Stream.of("--format json"))
                                .toArray())
                .json()
                .get("limits")
                .get(3);

        String text = run(
                        "solve",
                        Stream.concat(Stream.of(flags), Stream.of("--budget 5000000 --accept rounding-breaks-limit"))
                                .toArray())
                .succeeded()
                .out();

        assertThat(text)
                .containsSubsequence(
                        "return", "volatility", "100.00% in cash", "sell short", "of 5,000,000.00", "status", "solver")
                .containsPattern("beta = 0 +0  yes")
                .containsPattern("gap under 0.000001%")
                .contains(Numbers.significant(100 * floor.get("price").asDouble() / 252, 3) + "% per yearly point");
    }

    @Test
    void aTrackersOwnVolatilityStandsBesideItsTrackingError() throws IOException {
        String alone = run("solve", rule("TECH1 = 100%")).succeeded().out();

        String tracking = run("solve", example.resolve("LARGE.csv"), "--benchmark LARGE", rule("TECH1 = 100%"))
                .succeeded()
                .out();

        Function<String, List<String>> figures = text -> text.lines()
                .filter(line -> line.matches("(return|volatility) .*"))
                .map(line -> line.replaceAll(" +", " "))
                .toList();
        assertThat(figures.apply(tracking)).hasSize(2).isEqualTo(figures.apply(alone));
        assertThat(tracking).containsSubsequence("active return", "tracking error");
    }
}
