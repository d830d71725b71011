package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

/** Calendars, orders and the robustness study, as they are typed. */
class InvestorCommandsTest {
    static final Path PRICES = Path.of("..", "docs", "example-prices.csv");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static JsonNode json(Object... parts) throws IOException {
        return Invocation.of(Stream.concat(Stream.of(parts), Stream.of("--format json"))
                        .toArray())
                .succeeded()
                .json();
    }

    @Test
    void yearlyRatesAreDividedByThePeriodsPerYear() throws IOException {
        JsonNode daily = json("solve", PRICES, "--radius 0 --target-return 25.2%/y --risk-free 0.0252/Y");
        assertThat(daily.get("targetReturn").asDouble()).isCloseTo(0.001, within(1e-18));
        assertThat(daily.get("yearlyMean").asDouble())
                .isEqualTo(252 * daily.get("mean").asDouble());
        assertThat(daily.get("ratio").asDouble())
                .isCloseTo(
                        (daily.get("mean").asDouble() - 0.0001)
                                / daily.get("risk").asDouble(),
                        within(1e-12));
        assertThat(daily.at("/limits/0/rule").asText()).isEqualTo("--target-return 25.2%/y");
        assertThat(json("solve market:60x6 --radius 0.001 --worst-return -12%/y --periods-per-year 12")
                        .get("targetReturn")
                        .asDouble())
                .isCloseTo(-0.009, within(1e-15));
        assertThat(Invocation.of("solve", PRICES).out()).contains("% a year in the sample");
        assertThat(Invocation.of("solve market:60x6").succeeded().out()).doesNotContain("a year");
    }

    @Test
    void aBacktestTakesCalendarTermsAndShowsItsBenchmark() throws IOException {
        JsonNode json = json(
                "backtest",
                PRICES,
                "--window 1m --rebalance weekly --strategies l1,equal --benchmark alfa --risk-free 2.52%/y --out",
                folder);
        assertThat(json.get("window").asInt()).isEqualTo(21);
        assertThat(json.get("periodsPerYear").asText()).isEqualTo("252");
        JsonNode l1 = json.at("/strategies/l1");
        assertThat(l1.get("annual").fieldNames())
                .toIterable()
                .containsExactly(
                        "return", "volatility", "sharpe", "sortino", "turnover", "trackingError", "informationRatio");
        assertThat(l1.at("/annual/sharpe").asDouble())
                .isCloseTo(
                        (l1.get("mean").asDouble() - 0.0001)
                                * Math.sqrt(252 / l1.get("variance").asDouble()),
                        within(1e-12));
        assertThat(l1.at("/returnsByYear/2001").asDouble())
                .isCloseTo(l1.get("finalWealth").asDouble() - 1, within(1e-12));
        List<String> lines = Files.readAllLines(PRICES);
        assertThat(json.at("/benchmark/finalWealth").asDouble())
                .isCloseTo(firstPrice(lines.get(61)) / firstPrice(lines.get(22)), within(1e-12));
        assertThat(folder.resolve("years.csv"))
                .content()
                .startsWith("year,periods,l1,equal,ALFA (benchmark)\n2001,39,");

        JsonNode undated = json("backtest market:60x6 --strategies equal");
        assertThat(List.of(undated.get("periodsPerYear"), undated.at("/strategies/equal/annual")))
                .allMatch(JsonNode::isNull);
        assertThat(json("backtest market:60x6 --strategies equal --periods-per-year 12 --test-periods 1.5y")
                        .get("testPeriods")
                        .asInt())
                .isEqualTo(18);
    }

    private static double firstPrice(String line) {
        return Double.parseDouble(line.split(",", -1)[1]);
    }

    @Test
    void theFlagsSuggestedForAShortTestWork() throws IOException {
        JsonNode byDefault = json("backtest", PRICES, "--strategies equal");
        String warning = byDefault.at("/warnings/0").asText();
        JsonNode longer =
                json("backtest", PRICES, "--strategies equal", warning.substring(warning.indexOf("--window")));
        assertThat(longer.get("testPeriods").asInt())
                .isGreaterThan(byDefault.get("testPeriods").asInt());
        assertThat(longer.get("warnings")).isEmpty();
    }

    @Test
    void aBacktestValuesSharesAtItsStartEvenAcrossALaterGap() throws IOException {
        String start = "date,A,B\n2024-01,100,50\n2024-02,104,49\n2024-03,99,51\n2024-04,100,50\n2024-05,101,52\n";
        Path prices = file("prices.csv", start + "2024-06,,51\n2024-07,150,50\n2024-08,151,52\n");
        json(
                "backtest",
                prices,
                "--window 3 --rebalance 9 --strategies saa --max-turnover 0 --holdings",
                file("now.csv", "asset,shares\nA,3\nB,2\n"),
                "--out",
                folder);
        assertThat(firstPrice(
                        Files.readAllLines(folder.resolve("weights-saa.csv")).get(1)))
                .isCloseTo(0.75, within(1e-12));
    }

    @Test
    void aBudgetGivesOrdersAtTheLastPricesOrTheGivenOnes() throws IOException {
        JsonNode json = json("solve", PRICES, "--budget 10000 --max-weight 20% --out", folder);
        assertThat(json.get("orders")
                                .valueStream()
                                .mapToDouble(order -> order.get("price").asDouble()
                                        * order.get("shares").asLong())
                                .sum()
                        + json.get("cash").asDouble())
                .isCloseTo(10_000, within(1e-9));
        assertThat(json.at("/orders/0/price").asDouble())
                .isEqualTo(firstPrice(Files.readAllLines(PRICES).get(61)));
        assertThat(json.get("brokenLimits")).isEmpty();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(".semidev-files", "portfolio.html", "weights.csv", "orders.csv");

        Path returns = Invocation.INPUTS.resolve("same/returns.csv");
        assertThat(json("solve", returns, "--budget 10000 --max-weight 20% --prices", PRICES)
                        .findValues("shares"))
                .isEqualTo(json.findValues("shares"));
        Path quotes = file("quotes.csv", "Ticker;Name;Price (EUR)\nalfa;Alfa plc;12,50\nBRAV;Bravo;\n");
        assertThat(Invocation.of(
                                "solve",
                                returns,
                                "--limit ALFA>=96% --max-assets 1 --budget 130 --format csv --prices",
                                quotes)
                        .succeeded()
                        .out())
                .isEqualTo("asset,price,shares,change,weight\nALFA,12.5,10,10," + 125.0 / 130 + "\n");
    }

    @Test
    void faultyPricesAreRefusedAndNoInputIsReplaced() throws IOException {
        String solve = "solve market:60x2 --target-return none --max-weight 50% --budget 1000 --prices";
        Invocation.of(solve, file("a.csv", "asset,price\nA1,10\nA2,-3\n"))
                .assertRefused(2, "a.csv, line 3", "not a positive");
        Invocation.of(solve, file("b.csv", "asset,cost\nA1,10\nA2,3\n")).assertRefused(2, "headed price", "only cost");
        Invocation.of(solve, file("c.csv", "asset,price\nA1,10\n")).assertRefused(2, "holds A2", "--prices");
        String quotes = "asset,price\nA1,10\nA2,3\n";
        Path input = file("orders.csv", quotes);
        Invocation.of(solve, input, "--out", folder).assertRefused(2, "is the input");
        assertThat(input).hasContent(quotes);
        assertThat(folder.resolve("portfolio.html")).doesNotExist();
        Invocation.of("solve market:60x2 --prices", input).assertRefused(2, "would have no effect");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve market:60x6 --budget 1000 | with --prices",
                "solve market:60x6 --budget 0 | positive amount",
                "solve market:60x6 --target-return 8%/y | no dates; give it with --periods-per-year",
                "solve market:60x6 --risk-free 8%/m | such as 0.0015, 0.15% or 8%/y",
                "solve market:60x6 --periods-per-year -1 | positive number",
                "backtest market:60x6 --window 3y | --periods-per-year",
                "backtest market:60x6 --window 3w | such as 3y or 18m",
                "backtest market:60x6 --window 9y --periods-per-year 12 | split into 108 and",
                "backtest market:60x6 --rebalance monthly | --rebalance monthly needs dates",
                "backtest market:60x6 --rebalance often | weekly, monthly, quarterly, yearly",
                "backtest market:60x6 --strategies l1 --solver padmm | use auto"
            })
    void misuseIsRefusedWithItsCause(String arguments, String cause) {
        Invocation.of(arguments).assertRefused(2, cause);
    }

    @Test
    void theAdviceOnAFlatModelEndsIt() throws IOException {
        String solve = "solve market:24x60 --target-return none ";
        String advice = "SAA itself (--radius 0), or for many single stocks the l1 norm (--norm l1)";
        assertThat(Invocation.of(solve + "--radius rwpi").succeeded().err()).contains("drives the radius", advice);
        assertThat(Invocation.of("backtest market:26x60 --window 24 --radius rwpi")
                        .succeeded()
                        .err())
                .contains(advice);
        assertThat(Invocation.of(solve + "--radius 0").succeeded().err()).doesNotContain("flat");
        assertThat(Invocation.of(solve + "--norm l1").succeeded().err()).doesNotContain("flat");
    }

    @Test
    void theExampleIsReadAsWrittenAndReplacesNothing() throws IOException {
        Invocation.of("example", folder, "--stocks 9 --years 2").succeeded();
        JsonNode solved = json(
                "solve",
                folder.resolve("prices"),
                "--radius 0 --limit each\tsector>=5% --groups",
                folder.resolve("groups.csv"),
                "--holdings",
                folder.resolve("holdings.csv"));
        assertThat(solved.get("periodsPerYear").asInt()).isEqualTo(252);
        assertThat(solved.get("assets").asInt()).isEqualTo(9);
        assertThat(solved.get("limits")).hasSize(6);
        assertThat(folder.resolve("SYNTHETIC.txt")).content().contains("synthetic");

        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(own.resolve("holdings.csv"), "mine");
        Invocation.of("example", own).assertRefused(2, "holdings.csv exists already");
        assertThat(Invocation.filesIn(own)).containsExactly(own.resolve("holdings.csv"));
        Invocation.of("example", own, "--years 0").assertRefused(2, "1 to 100 years");
    }

    @Test
    void theStudyReportsTheBacktestsOfItsDesign() throws IOException {
        Path data = folder.resolve("made.csv");
        Invocation.of("generate market:135x6 -o", data).succeeded();
        Invocation.of("robustness", data).assertRefused(2, "--periods-per-year");
        Invocation.of("robustness", PRICES).assertRefused(2, "too short");
        JsonNode findings =
                json("robustness", data, "--periods-per-year 12 --out", folder).get("findings");
        JsonNode backtest = json(
                "backtest",
                data,
                "--periods-per-year 12 --window 3y --rebalance 3 --cost 0.2% --strategies saa,rwpi,cv,l1,equal");
        assertThat(findings).hasSize(2 * 5 * 3);
        assertThat(findings.valueStream()
                        .filter(row -> row.get("windowYears").asInt() == 3
                                && !row.get("criterion").asText().equals("risk")))
                .hasSize(10)
                .allSatisfy(row -> {
                    assertThat(row.get("value"))
                            .isEqualTo(backtest.get("strategies")
                                    .get(row.get("strategy").asText())
                                    .get("annual")
                                    .get(row.get("criterion").asText()));
                    assertThat(row.get("adjustedP").asDouble())
                            .isBetween(row.get("p").asDouble(), 8 * row.get("p").asDouble());
                });
        assertThat(folder.resolve("robustness.md"))
                .content()
                .contains("| made.csv | 6 | 10y | 15 |", "significantly worse");
    }
}
