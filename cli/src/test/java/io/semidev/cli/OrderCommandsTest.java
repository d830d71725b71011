package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.semidev.data.ReturnFiles;
import io.semidev.data.ReturnTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags of orders, and what the commands say that they assumed. */
class OrderCommandsTest {
    private static final Path PRICES = Path.of("src/test/resources/ledger/liquid.csv");

    @TempDir
    Path folder;

    private static Invocation solve(Object... flags) {
        return Invocation.of(Stream.concat(Stream.of("solve", PRICES, "--radius 0 --format json"), Stream.of(flags))
                .toArray());
    }

    @Test
    void eachAssetCanHaveItsOwnLot() throws IOException {
        Path groups = Files.writeString(folder.resolve("groups.csv"), "asset,Lot\nAAA,100\nBBB,10\nCCC,0.5\nDDD,1\n");
        JsonNode run = solve("--budget 1000000 --cost 0.1% --lot lot --groups", groups)
                .succeeded()
                .json();
        Map<String, Double> lots = Map.of("AAA", 100.0, "BBB", 10.0, "CCC", 0.5, "DDD", 1.0);
        double invested = 0;
        for (JsonNode order : run.get("orders")) {
            assertThat(order.get("shares").asDouble()
                            % lots.get(order.get("asset").asText()))
                    .isZero();
            invested += order.get("shares").asDouble() * order.get("price").asDouble();
        }
        assertThat(run.get("fees").asDouble()).isCloseTo(0.001 * invested, within(1e-6));
        assertThat(invested + run.get("fees").asDouble() + run.get("cash").asDouble())
                .isCloseTo(1e6, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"shares,700.5", "value,70000"})
    void newMoneyIsInvestedWithoutASale(String heading, String amount) throws IOException {
        Path held = Files.writeString(folder.resolve("held.csv"), "asset," + heading + "\nAAA," + amount + "\n");
        JsonNode orders = solve("--budget 100000 --buy-only --holdings", held)
                .succeeded()
                .json()
                .get("orders");
        assertThat(orders.get(0).get("change").asDouble(Double.NaN)).isZero();
        assertThat(orders.findValues("change"))
                .hasSizeGreaterThan(1)
                .allMatch(change -> change.isIntegralNumber() && change.asLong() >= 0);
    }

    @Test
    void aSmallAccountInValuesIsNotTakenForWeights() throws IOException {
        Path held = Files.writeString(folder.resolve("held.csv"), "asset,value\nAAA,60\nBBB,40\n");
        double bought = 0;
        for (JsonNode order : solve("--budget 1000 --lot 0.001 --buy-only --holdings", held)
                .succeeded()
                .json()
                .get("orders")) {
            bought += order.get("change").asDouble() * order.get("price").asDouble();
        }
        assertThat(bought).isBetween(899.0, 900.01);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--lot 100                  | needs --budget",
                "--cost 1%                  | needs --budget",
                "--budget 1000 --lot 0      | positive number of shares",
                "--budget 1000 --lot size   | column of numbers in --groups",
                "--budget 1000 --lot 100    | buys no lot",
                "--budget 1000 --cost 60%   | below 0.5",
                "--buy-only                 | --holdings"
            })
    void aSlipIsNamed(String flags, String cause) {
        solve(flags).assertRefused(2, cause);
    }

    @Test
    void aRateThatIsAbsurdPerPeriodIsDoubted() {
        Invocation.of("backtest --strategies equal --risk-free 2%", PRICES).assertRefused(2, "504% a year", "2%/y");
        assertThat(Invocation.of("backtest --strategies equal --risk-free 2%/y", PRICES)
                        .succeeded()
                        .err())
                .doesNotContain("a year.");
        assertThat(solve("--target-return 8%").err()).contains("8%/y");
    }

    @Test
    void theFrontierHasYearlyFiguresAndStatesItsLimits() throws IOException {
        JsonNode last = Invocation.of(
                        "frontier --radius 0 --points 2 --format json --limit AAA<=100% --out", folder, PRICES)
                .succeeded()
                .json()
                .at("/points/1");
        String asset = last.get("weights").fieldNames().next();
        ReturnTable table = ReturnFiles.read(PRICES).table();
        double[] returns = table.column(table.assetNames().indexOf(asset));
        assertThat(last.at("/annual/mean").asDouble()).isCloseTo(252 * StatUtils.mean(returns), within(1e-9));
        assertThat(last.at("/annual/volatility").asDouble())
                .isCloseTo(Math.sqrt(252 * StatUtils.variance(returns)), within(1e-9));
        assertThat(folder.resolve("frontier.html")).content().contains("AAA&lt;=100%", "trading cost", "yearly mean");
    }
}
