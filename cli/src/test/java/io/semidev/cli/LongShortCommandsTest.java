package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongShortCommandsTest {
    private static final String MARKET = "market:120x3 --radius 0.001 --target-return none --format json";

    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "", ".csv"), lines.replace('|', '\n'));
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // A string would be split at its spaces.
    private static Object whole(String argument) {
        return new StringBuilder(argument);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "asset,return|A1,0.005|A2,0.005|A3,0.005|other,1",
                "asset,return|a1,0.5%|A2,6%/y|A3,0.06/year|other,",
                "Ticker;Name;Expected return (yearly)|A1;One;6,0%|A2;Two;0,06|A3;Three;6%",
                "asset;view|A1;6,0%/y|A2;6% p.a.|A3;6%/y",
                "symbol,past return,forecast % p.a.|A1,9,6|A2,9,6|A3,9,6"
            })
    void forecastsAreReadPerPeriodOrPerYear(String lines) throws IOException {
        JsonNode json = Invocation.of("solve", MARKET, "--periods-per-year 12 --expected-returns", file(lines))
                .succeeded()
                .json();

        assertThat(json.get("mean").asDouble()).isCloseTo(0.005, within(1e-14));
        assertThat(json.get("diagnostics").findValuesAsText("code")).doesNotContain("forecasts-absurd");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "asset,return|A1,0.001|A3,0.001 ! no expected return for A2",
                "asset,return|A1,0.001|A2,|A3,0.001 ! no expected return for A2",
                "asset,return|A1,0.001|A2,high|A3,0.001 ! A2 has \"high\"",
                "asset,return|A1,0.001|A2,0.001|A3,0.001|A2,0.002 ! A2",
                "asset,return|A1,8%/y|A2,8%/y|A3,8%/y ! --periods-per-year",
                "asset,low,high|A1,0,0.001|A2,0,0.001|A3,0,0.001 ! --forecast-column"
            })
    void aBadForecastIsNamed(String lines, String phrase) throws IOException {
        Invocation.of("solve market:120x3 --expected-returns", file(lines)).assertRefused(2, phrase);
    }

    @Test
    void aForecastThatIsAbsurdPerPeriodIsNamed() throws IOException {
        Invocation run = Invocation.of(
                "solve",
                MARKET,
                "--periods-per-year 252 --expected-returns",
                file("asset,return|A1,0.0001|A2,8%|A3,0"));

        run.assertRefused(2, "A2 has an expected return of 8% per period", "8%/y");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "solve market:120x3 --max-short 30% --radius rwpi ! --radius cv",
                "solve market:120x3 --max-short 30% --solver ppdssn ! use auto",
                "solve market:120x3 --max-short=-30% ! short positions must be",
                "solve market:120x3 --forecast-column x ! needs --expected-returns",
                "backtest market:120x3 --max-short 30% --strategies rwpi ! long-only",
                "backtest market:120x3 --borrow-cost 0.1% ! needs --max-short"
            })
    void whatCannotBeDoneIsRefused(String arguments, String phrase) {
        Invocation.of(arguments).assertRefused(2, phrase);
    }

    @Test
    void aBacktestTakesNoForecasts() throws IOException {
        Invocation.of("backtest market:120x3 --expected-returns", file("asset,return|A1,0|A2,0|A3,0"))
                .assertRefused(2, "look ahead");
    }

    @Test
    void aRuleThatNeedsAShortNamesTheFlag() {
        Invocation.of("solve market:120x3 --limit", whole("A1 <= -5%")).assertRefused(3, "--max-short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "asset,weight|A1,0.9|A2,0.3|A3,-0.2",
                "symbol,quantity,market value|A1,90,900|A2,30,300|A3,-20,200",
                "symbol,side,quantity,market value|A1,Long,90,900|A2,Long,30,300|A3,Short,20,200"
            })
    void shortHoldingsAreReadWithTheFlagAndRefusedWithout(String lines) throws IOException {
        Path holdings = file(lines);

        JsonNode json = Invocation.of("solve", MARKET, "--max-short 20% --max-turnover 0 --holdings", holdings)
                .succeeded()
                .json();

        assertThat(json.at("/weights/A3").asDouble()).isCloseTo(-0.2, within(1e-12));
        assertThat(json.get("grossExposure").asDouble()).isCloseTo(1.4, within(1e-12));
        Invocation.of("solve market:120x3 --holdings", holdings).assertRefused(2, "A3", "--max-short");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {"asset,value|A1,900|GONE,-200 ! GONE", "asset,value|A1,900|A2,-900 ! nothing to invest"})
    void shortHoldingsThatCannotBeTradedFromAreRefused(String lines, String phrase) throws IOException {
        Invocation.of("solve market:120x3 --max-short 1 --holdings", file(lines))
                .assertRefused(2, phrase);
    }

    @Test
    void aCapOfOneIsMeantWhenItIsTyped() throws IOException {
        String maxMean =
                "solve market:120x3 --radius 0 --objective max-return --max-risk 1 --max-short 1 --format json";

        assertThat(Invocation.of(maxMean)
                        .json()
                        .get("weights")
                        .elements()
                        .next()
                        .asDouble())
                .isCloseTo(2, within(1e-9));
        assertThat(Invocation.of(maxMean, "--max-weight 100%")
                        .json()
                        .get("weights")
                        .elements()
                        .next()
                        .asDouble())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aYearlyBorrowingCostComesOffEveryPeriod() throws IOException {
        String backtest = "backtest market:120x3 --periods-per-year 12 --max-short 40% --format json --limit A1=-40%";
        JsonNode free = Invocation.of(backtest).succeeded().json().get("strategies");
        JsonNode paying =
                Invocation.of(backtest, "--borrow-cost 3%/y").succeeded().json().get("strategies");

        assertThat(free.fieldNames()).toIterable().containsExactly("cv", "saa", "equal");
        assertThat(free.at("/saa/mean").asDouble() - paying.at("/saa/mean").asDouble())
                .isCloseTo(0.4 * 0.03 / 12, within(1e-12));
        assertThat(paying.at("/saa/ruinedIn").isNull()).isTrue();
    }

    @Test
    void theLongShortStudyComparesWhatItsDesignSays() throws IOException {
        Path returns = folder.resolve("returns.csv");
        Invocation.of("generate market:60x5 -o", returns).succeeded();

        JsonNode findings = Invocation.of("robustness --long-short --periods-per-year 12 --format json", returns)
                .succeeded()
                .json()
                .get("findings");
        JsonNode alone = Invocation.of(
                        "backtest",
                        returns,
                        "--periods-per-year 12 --window 36 --rebalance 3 --cost 0.2% --borrow-cost 1%/y --max-short 5 --target-return none --format json")
                .json();

        assertThat(findings.valueStream()
                        .filter(finding -> finding.get("strategy").asText().equals("cv-500")
                                && finding.get("criterion").asText().equals("sharpe")))
                .allSatisfy(
                        finding -> assertThat(finding.get("value")).isEqualTo(alone.at("/strategies/cv/annual/sharpe")))
                .extracting(finding -> finding.get("baseline").asText())
                .containsExactly("saa-30", "saa-500", "saa-0");
    }
}
