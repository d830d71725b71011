package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits hold for the orders that are printed, whatever the budget, the holdings and the fees disagree by. */
class RealOrdersTest {
    private static final Path FILES = Path.of("src/test/resources/money/orders");

    @TempDir
    Path folder;

    private static Invocation solve(String flags) {
        return Invocation.of(
                "solve", FILES.resolve("prices.csv"), "--radius 0 --target-return none --format json " + flags);
    }

    private static Invocation rebalance(String account, String flags) {
        Path files = FILES.resolve(account);
        return Invocation.of(
                "solve",
                files.resolve("prices.csv"),
                "--holdings",
                files.resolve("holdings.csv"),
                "--target-return none --format json " + flags);
    }

    private static double[] money(JsonNode json, String shares) {
        return StreamSupport.stream(json.get("orders").spliterator(), false)
                .mapToDouble(order ->
                        order.get(shares).asDouble() * order.get("price").asDouble())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        .                | 2 | 102000    | --radius 0
        .                | 2 | 99000     | --radius 0
        .                | 2 | 150000    | --radius 0 --cost 1%
        fees_with_shorts | 1 | 109865.73 | --radius 0.002 --max-short 1.5 --cost 1%
        lots_with_shorts | 3 | 19710.95  | --radius 0.002 --max-short 0.3 --max-assets 5 --lot 100
        """)
    void thereAreNoMoreOrdersThanTrades(String account, int trades, double budget, String flags) throws IOException {
        JsonNode json = rebalance(account, flags + " --max-trades " + trades + " --budget " + budget)
                .succeeded()
                .json();

        assertThat(Arrays.stream(money(json, "change"))
                        .filter(change -> change != 0)
                        .count())
                .isBetween(1L, (long) trades);
        assertThat(Arrays.stream(money(json, "shares")).sum()
                        + json.path("fees").asDouble())
                .isPositive()
                .isLessThanOrEqualTo(budget);
        assertThat(json.get("brokenLimits")).isEmpty();
    }

    @Test
    void cashCountsAsTurnover() throws IOException {
        JsonNode json = rebalance(".", "--radius 0 --max-turnover 6% --budget 102000")
                .succeeded()
                .json();

        assertThat(Arrays.stream(money(json, "change")).map(Math::abs).sum()).isBetween(1000.0, 0.06 * 102_000);
        assertThat(rebalance(".", "--radius 0 --max-turnover 6% --budget 120000")
                        .exitCode())
                .isEqualTo(3);
        assertThat(rebalance(".", "--radius 0 --max-turnover 6% --budget 80000").err())
                .contains("--max-turnover 6%", "taking the difference out");
    }

    @Test
    void aPeerAgreesOnMoneyThatIsTakenOut() throws IOException {
        String flags = "--radius 0 --max-turnover 14% --budget 92000 --solver ";

        assertThat(rebalance(".", flags + "ojalgo")
                        .succeeded()
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(
                        rebalance(".", flags + "auto")
                                .succeeded()
                                .json()
                                .get("objective")
                                .asDouble(),
                        within(1e-9));
    }

    @Test
    void aCapIsKeptAgainstTheBudgetByRoundingDown() throws IOException {
        JsonNode json =
                solve("--lot 100 --max-weight 20% --budget 100000").succeeded().json();

        assertThat(Arrays.stream(money(json, "shares")).max().orElseThrow()).isBetween(15_000.0, 20_000.0);
        assertThat(json.get("brokenLimits")).isEmpty();
    }

    @Test
    void ifNoRoundingKeepsTheLimitsTheOrdersAreInfeasible() throws IOException {
        String flags = "--lot 100 --budget 100000 --limit BRAV>=10%";
        Invocation run = solve(flags);

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("BRAV>=10% by 10 percentage points", "--accept rounding-breaks-limit");
        assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
        assertThat(solve(flags + " --accept rounding-breaks-limit")
                        .succeeded()
                        .json()
                        .at("/brokenLimits/0/rule")
                        .asText())
                .isEqualTo("BRAV>=10%");
        assertThat(solve("--lot 100 --max-weight 20% --budget 3000").exitCode())
                .as("one lot is 24%")
                .isEqualTo(3);
    }

    @Test
    void weightsThatWereWrittenReadBackAsHoldings() throws IOException {
        Path weights = folder.resolve("w.csv");
        Invocation.of("solve --radius 0", FILES.resolve("odd_names.csv"), "-o", weights)
                .succeeded();
        Invocation again =
                Invocation.of("solve --radius 0 --format json", FILES.resolve("odd_names.csv"), "--holdings", weights);

        assertThat(weights).content().contains("'@ES", "'-ALFA");
        assertThat(again.succeeded().json().get("turnover").asDouble()).isCloseTo(0, within(1e-9));
    }
}
