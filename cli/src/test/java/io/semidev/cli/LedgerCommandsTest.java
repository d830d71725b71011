package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Backtests of synthetic histories with halts, blanks and delistings. */
class LedgerCommandsTest {
    private static final Path FILES = Path.of("src/test/resources/ledger");

    @TempDir
    Path folder;

    private JsonNode backtest(String file, Object... flags) throws IOException {
        Stream<Object> start = Stream.of("backtest --strategies saa --format json --out", folder, FILES.resolve(file));
        return Invocation.of(Stream.concat(start, Stream.of(flags)).toArray())
                .succeeded()
                .json();
    }

    private static double figure(JsonNode run, String path) {
        return run.at("/strategies/saa/" + path).asDouble(Double.NaN);
    }

    private List<String> written(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --missing drop-assets", " --missing drop-periods"})
    void aFallAcrossABlankIsBookedAndListed(String missing) throws IOException {
        JsonNode run = backtest("one_blank.csv", "--window 24 --rebalance 100" + missing);
        assertThat(figure(run, "finalWealth")).isCloseTo(0.330, within(0.0005));
        assertThat(run.at("/strategies/saa/events")).singleElement().satisfies(event -> {
            assertThat(event.get("kind").asText()).isEqualTo("gap");
            assertThat(event.get("move").asDouble()).isCloseTo(-0.8, within(0.01));
        });
        assertThat(written("events.csv")).hasSize(2);
    }

    @Test
    void aHaltOfAnAssetThatIsNeverHeldHidesNoCrash() throws IOException {
        backtest("not_halted.csv", "--window 100 --rebalance monthly");
        List<String> expected = written("returns.csv");
        assertThat(figure(backtest("halted.csv", "--window 100 --rebalance monthly"), "maxDrawdown"))
                .isCloseTo(0.328, within(0.0005));
        assertThat(written("returns.csv")).isEqualTo(expected);
    }

    @Test
    void thinTradingLaterChangesNoEarlierDecision() throws IOException {
        List<List<String>> beforeJune = new ArrayList<>();
        for (String file : List.of("liquid.csv", "thin_from_june.csv")) {
            backtest(file, "--window 60 --rebalance monthly");
            beforeJune.add(written("weights-saa.csv").stream()
                    .takeWhile(line -> !line.startsWith("2018-06"))
                    .toList());
        }
        assertThat(beforeJune.get(1)).hasSizeGreaterThan(40).isEqualTo(beforeJune.get(0));
    }

    @Test
    void theYearlyReturnOfSeveralMarketsIsOverTheTimeThatPassed() throws IOException {
        JsonNode run = backtest("four_markets.csv", "--window 1y --rebalance monthly");
        List<String> rows = Files.readAllLines(FILES.resolve("four_markets.csv"));
        LongUnaryOperator dayFromEnd =
                back -> LocalDate.parse(rows.get(rows.size() - 1 - (int) back).substring(0, 10))
                        .toEpochDay();
        double years = (dayFromEnd.applyAsLong(0)
                        - dayFromEnd.applyAsLong(run.get("testPeriods").asInt()))
                / 365.25;
        assertThat(years).isCloseTo(4, within(0.01));
        assertThat(figure(run, "annual/return"))
                .isCloseTo(Math.pow(figure(run, "finalWealth"), 1 / years) - 1, within(1e-12));
    }

    @Test
    void sharesAreValuedAtTheStartOfTheTest() throws IOException {
        Object[] flags = {"--window 24 --max-turnover 0 --holdings", FILES.resolve("late_winner_shares.csv")};
        assertThat(figure(backtest("late_winner.csv", flags), "finalWealth")).isCloseTo(2.110, within(0.0005));
        assertThat(figure(
                        backtest("late_winner.csv", flags[0], flags[1], "--prices", FILES.resolve("late_winner.csv")),
                        "finalWealth"))
                .isCloseTo(2.110, within(0.0005));
        Path list = Files.writeString(folder.resolve("list.csv"), "asset,price\nAAA,1\nBBB,2\nCCC,3\n");
        assertThat(figure(backtest("late_winner.csv", flags[0], flags[1], "--prices", list), "finalWealth"))
                .isCloseTo(2.110, within(0.0005));
    }

    @Test
    void aDelistingReturnIsBookedAndTheAssetLeaves() throws IOException {
        String[] last = Files.readAllLines(FILES.resolve("delisted.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> !cells[4].isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(last[3]).as("the row has no return of its own").isEmpty();
        double move = Double.parseDouble(last[4]);
        JsonNode run = backtest("delisted.csv", "--window 24");
        assertThat(run.at("/strategies/saa/events")).singleElement().satisfies(event -> {
            assertThat(event.get("kind").asText()).isEqualTo("delisting");
            assertThat(event.get("asset").asText()).isEqualTo(last[2]);
            assertThat(event.get("move").asDouble()).isCloseTo(move, within(1e-15));
            assertThat(figure(run, "maxDrawdown"))
                    .isGreaterThan(0.85 * event.get("weight").asDouble());
        });
        assertThat(figure(run, "missingReturns")).as("it is not bought again").isZero();
    }

    @Test
    void thePageStatesWhatWasAssumed() throws IOException {
        backtest("liquid.csv", "--window 60 --rebalance monthly --cost 0.1% --max-weight 40% --limit AAA>=5%");
        assertThat(folder.resolve("backtest.html"))
                .content()
                .contains("<dd>monthly<", "0.1% of each purchase and sale", "each weight at most 40%", "AAA&gt;=5%");
    }
}
