package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.semidev.data.History;
import io.semidev.data.ReadOptions;
import io.semidev.data.ReturnFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Benchmarks with holidays, fees under limits on trades, and shares at the start of a test. */
class BacktestMoneyTest {
    private static final Path FILES = Path.of("src/test/resources/money/backtests");

    @TempDir
    Path folder;

    @Test
    void aHolidayOfTheIndexIsNoTrackingError() throws IOException {
        JsonNode test = Invocation.of(
                        "backtest --window 20 --strategies equal --benchmark IDX --rebalance 1000 --format json",
                        FILES.resolve("benchmark_tracking.csv"))
                .succeeded()
                .json();
        assertThat(test.at("/strategies/equal/annual/trackingError").asDouble(1))
                .isCloseTo(0, within(1e-7));
    }

    @Test
    void aWindowMayEndOnAHolidayOfTheIndex() throws IOException {
        JsonNode test = Invocation.of(
                        "backtest --window 20 --strategies equal,saa --benchmark IDX --format json",
                        FILES.resolve("benchmark_holiday.csv"))
                .succeeded()
                .json();
        assertThat(test.get("testPeriods").asInt()).isEqualTo(39);
    }

    /** Counts the shares behind the weights that were written, and checks that their worth is the wealth. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.002})
    void feesAreNotPaidByTradingEveryPosition(double cost) throws IOException {
        Path source = FILES.resolve("borrow.csv");
        Invocation.of(
                        "backtest --window 40 --rebalance 3 --strategies saa --max-short 0.3 --borrow-cost 0.001 --max-assets 3",
                        "--max-trades 2 --min-trade 0.05 --objective max-ratio --cost " + cost,
                        source,
                        "--out",
                        folder)
                .succeeded();
        List<double[]> weights = numbers(folder.resolve("weights-saa.csv"));
        List<double[]> earned = numbers(folder.resolve("returns.csv"));
        History history = ReturnFiles.read(
                        source,
                        ReadOptions.defaults()
                                .withMissing(ReadOptions.Missing.KEEP)
                                .withCommonDates(true))
                .table()
                .history();

        double[] held = weights.get(0).clone();
        double wealth = 1;
        int allTrades = 0;
        for (int period = 0; period < weights.size(); period++) {
            double[] next = weights.get(period);
            double gain = -0.001
                    * Arrays.stream(next).map(weight -> Math.max(0, -weight)).sum();
            for (int asset = 0; asset < next.length; asset++) {
                gain += next[asset] * history.move(40 + period, asset);
            }
            double afterCost = wealth * (1 + earned.get(period)[0]) / (1 + gain);
            // The limits hold for the money that can be traded.
            int last = 39 + period;
            double free = wealth
                    - IntStream.range(0, held.length)
                            .filter(asset -> !history.hasPrice(last, asset))
                            .mapToDouble(asset -> held[asset])
                            .sum();
            int trades = 0;
            double traded = 0;
            for (int asset = 0; asset < next.length; asset++) {
                double change = Math.abs(next[asset] * afterCost - held[asset]);
                if (change > 1e-9) {
                    trades++;
                    traded += change;
                    assertThat(next[asset] == 0 || change >= 0.05 * free - 1e-9)
                            .as("in period %d a trade of %s to %s, of %s", period, change, next[asset], free)
                            .isTrue();
                }
                held[asset] = next[asset] * afterCost * (1 + history.move(40 + period, asset));
            }
            assertThat(trades).as("period %d", period).isLessThanOrEqualTo(2);
            assertThat(wealth - afterCost).isCloseTo(cost * traded, within(1e-12));
            allTrades += trades;
            wealth = afterCost * (1 + gain);
        }
        assertThat(allTrades).isPositive();
    }

    private static List<double[]> numbers(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void sharesAreValuedAtTheSourcesOwnPricesWhenTheListHasNoDates() throws IOException {
        Path shares = Files.writeString(folder.resolve("shares.csv"), "asset,shares\nAAA,100\nBBB,10\n");
        Path today = Files.writeString(folder.resolve("today.csv"), "asset,price\nAAA,5\nBBB,500\n");
        String flags = "backtest --window 20 --strategies equal --exclude IDX --cost 1% --format json --holdings";
        Path source = FILES.resolve("benchmark_holiday.csv");
        assertThat(Invocation.of(flags, shares, source, "--prices", today)
                        .succeeded()
                        .json()
                        .get("strategies"))
                .isEqualTo(
                        Invocation.of(flags, shares, source).succeeded().json().get("strategies"));
    }
}
