package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The model, the radius and the rates that a user gets without asking. */
class ModelDefaultsTest {
    private static final Path PRICES = Path.of("src/test/resources/defaults/model/prices.csv");
    private static final Path MONTHLY = PRICES.resolveSibling("monthly.csv");

    private static JsonNode json(Object... arguments) throws IOException {
        List<Object> all = new ArrayList<>(List.of(arguments));
        all.add("--format json");
        return Invocation.of(all.toArray()).succeeded().json();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "frontier --points 2", "backtest --strategies saa --test-periods 2"})
    void aUsersDataGetsTheExactModelAndAnInstanceThePapers(String command) throws IOException {
        assertThat(json(command, PRICES).get("model").asText()).isEqualTo("exact");
        assertThat(json(command, PRICES, "--model paper").get("model").asText()).isEqualTo("paper");
        assertThat(json(command, "market:60x6").get("model").asText()).isEqualTo("paper");
        assertThat(Invocation.of(command, PRICES).out()).contains("exact model");
    }

    @Test
    void exportSaysWhichModelItWrote() {
        assertThat(Invocation.of("export -o -", PRICES).succeeded().err()).contains("the exact model");
    }

    @Test
    void aSolverThatTakesOnlyThePapersModelGetsIt() throws IOException {
        assertThat(Invocation.of("solve --solver padmm --format json", PRICES)
                        .json()
                        .get("model")
                        .asText())
                .isEqualTo("paper");
        Invocation.of("solve --solver padmm --model exact", PRICES).assertRefused(2, "padmm");
    }

    @ParameterizedTest
    @CsvSource({
        "--seed 2, rwpi",
        "--objective max-ratio, cv",
        "--benchmark BRAV, cv",
        "--max-short 10%, cv",
        "--to 2021-01-20, cv",
        "--objective max-ratio --confidence 90%, rwpi"
    })
    void rwpiIsTheDefaultOnlyWhereItIsDerivedAndLeavesAChoice(String flags, String rule) throws IOException {
        assertThat(json("solve", PRICES, flags).get("radius"))
                .isEqualTo(json("solve", PRICES, flags, "--radius " + rule).get("radius"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ftse100_weekly_returns.csv", "nasdaq_weekly_prices.csv"})
    void realStocksNeedNoFlag(String file) throws IOException {
        JsonNode answer =
                json("solve", Invocation.sharedData().resolve("stocks").resolve(file));
        assertThat(answer.get("status").asText()).isEqualTo("optimal");
        assertThat(answer.get("objective").asDouble())
                .isEqualTo(answer.get("worstCase").asDouble())
                .isGreaterThan(answer.get("radius").asDouble());
    }

    @Test
    void theTableGivesTheVolatilityPerYearAndNamesATrackingError() throws IOException {
        double yearly =
                100 * Math.sqrt(252) * json("solve", PRICES).get("volatility").asDouble();
        assertThat(Invocation.of("solve", PRICES).out())
                .contains(String.format(java.util.Locale.ROOT, "volatility  %.2f%% a year", yearly), "sample risk ");
        double error = 100
                * Math.sqrt(252)
                * json("solve --benchmark BRAV", PRICES).get("volatility").asDouble();
        assertThat(Invocation.of("solve --benchmark BRAV", PRICES).out())
                .contains(String.format(java.util.Locale.ROOT, "tracking error %.2f%% a year", error));
    }

    @Test
    void theRisklessRatePlaysNoPartUnderABenchmark() throws IOException {
        String flags = "solve --radius 0 --benchmark BRAV --objective max-ratio";
        JsonNode with = json(flags, PRICES, "--risk-free 4%/y");
        JsonNode without = json(flags, PRICES);
        assertThat(with.get("weights")).isEqualTo(without.get("weights"));
        assertThat(with.get("ratio")).isEqualTo(without.get("ratio"));
    }

    @ParameterizedTest
    @CsvSource({
        "solve --radius 0 --objective max-ratio --risk-free 2%, 2%/y, absurd-rate",
        "solve --radius 0 --risk-free 4/y, 4%/y, rate-is-a-fraction",
        "solve --radius 0 --target-return=-8%, 8%/y, absurd-rate",
        "solve --radius 0 --objective max-return --max-risk 15%, per period, idle-risk-limit",
        "backtest --strategies saa --cost 0.1, 0.1%, rate-is-a-fraction",
        "backtest --strategies saa --target-return 8%, 8%/y, absurd-rate"
    })
    void aRateThatIsOffByAYearOrByAHundredStops(String arguments, String cure, String code) {
        Invocation run = Invocation.of(arguments, MONTHLY);
        run.assertRefused(2, cure);
        assertThat(run.err().strip()).endsWith("--accept " + code);
        assertThat(Invocation.of(arguments, MONTHLY, "--accept " + code).err())
                .contains("warning: ", cure)
                .doesNotContain("--accept");
    }

    @Test
    void aFloorThatIsOutOfReachStaysInfeasible() {
        Invocation.of("solve --target-return 50%", MONTHLY).assertRefused(3, "50%/y", "best reachable");
    }

    @Test
    void oneRunReportsAllItsDoubts(@TempDir Path folder) throws IOException {
        Path holdings = Files.writeString(folder.resolve("now.csv"), "asset,weight\nALFA,0.5\nVARB,0.5\n");
        String flags = "solve --radius 0 --risk-free 2% --holdings";
        Invocation.of(flags, holdings, MONTHLY).assertRefused(2, "--accept absurd-rate,holdings-sold");
        Invocation.of(flags, holdings, MONTHLY, "--accept absurd-rate").assertRefused(2, "--accept holdings-sold");
        Invocation.of(flags, holdings, MONTHLY, "--accept absurd-rate --accept holdings-sold")
                .succeeded();
        Invocation.of(flags, holdings, MONTHLY, "--accept holding-sold").assertRefused(2, "not 'holding-sold'");
    }
}
