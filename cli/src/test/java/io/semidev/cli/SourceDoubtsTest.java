package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** With no flags, a faulty source gives the answer of its clean twin, or stops and names the cause. */
class SourceDoubtsTest {
    private static final Path DEFAULTS = Path.of("src/test/resources/defaults/sources");
    private static final Path MONEY = Path.of("src/test/resources/money/sources");

    private static Invocation solve(String file, String flags) {
        return Invocation.of("solve", DEFAULTS.resolve(file), "--radius 0 --format json" + flags);
    }

    private static void assertSameAnswer(Invocation run, String twin) throws IOException {
        JsonNode answer = run.succeeded().json();
        JsonNode clean = solve(twin, "").succeeded().json();

        assertThat(answer.get("periods")).isEqualTo(clean.get("periods"));
        assertThat(answer.get("objective").asDouble())
                .isCloseTo(clean.get("objective").asDouble(), withinPercentage(1e-3));
        clean.get("weights").properties().forEach(weight -> assertThat(
                        answer.get("weights").properties())
                .filteredOn(own -> own.getKey().startsWith(weight.getKey()))
                .singleElement()
                .satisfies(own -> assertThat(own.getValue().asDouble())
                        .isCloseTo(weight.getValue().asDouble(), within(1e-4))));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/defaults/sources/cases.csv", numLinesToSkip = 1)
    void stopsOrGivesTheCleanAnswer(String file, @Nullable String cause, @Nullable String twin) throws IOException {
        if (cause != null) {
            solve(file, "").assertRefused(2, cause);
        } else {
            assertSameAnswer(solve(file, ""), Objects.requireNonNull(twin));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "calm_in_percent.csv, --input percent, calm.csv",
        "risk_free_column.csv, --exclude RF, prices.csv",
        "index_column.csv, --exclude ^GSPC, prices.csv"
    })
    void theFlagThatIsNamedGivesTheCleanAnswer(String file, String flag, String twin) throws IOException {
        solve(file, "").assertRefused(2, flag);
        assertSameAnswer(solve(file, " " + flag), twin);
    }

    @ParameterizedTest
    @CsvSource({
        "late_listing.csv, --from 2021-06-14, 85, 5",
        "late_listing.csv, --missing drop-periods, 85, 5",
        "late_listing.csv, --missing drop-assets, 199, 4",
        "one_blank_return.csv, --from 2021-06-15, 84, 5",
        "failed_download, --exclude BRAV, 199, 4",
        "index_column.csv, --benchmark, 199, 5"
    })
    void theFlagThatIsNamedSettlesIt(String file, String flag, int periods, int assets) throws IOException {
        solve(file, "").assertRefused(2, flag);
        JsonNode answer = solve(file, " " + flag + (flag.contains(" ") ? "" : " ^GSPC"))
                .succeeded()
                .json();

        assertThat(answer.get("periods").asInt()).isEqualTo(periods);
        assertThat(answer.get("assets").asInt()).isEqualTo(assets);
    }

    @Test
    void aReturnInTheCizFormatAlreadyHoldsItsDelisting() throws IOException {
        JsonNode equal = Invocation.of(
                        "backtest", MONEY.resolve("ciz_delisting.csv"), "--window 24 --strategies equal --format json")
                .succeeded()
                .json()
                .at("/strategies/equal");

        assertThat(equal.get("finalWealth").asDouble()).isCloseTo(1.496, within(5e-4));
    }

    @Test
    void droppedPeriodsDoNotShortenTheYear() throws IOException {
        JsonNode answer = Invocation.of(
                        "solve",
                        MONEY.resolve("two_markets.csv"),
                        "--missing drop-periods --radius 0 --target-return 73%/y --format json")
                .succeeded()
                .json();

        assertThat(answer.get("periodsPerYear").asDouble()).isEqualTo(252);
        assertThat(answer.get("objective").asDouble()).isCloseTo(0.00555943, within(5e-9));
    }

    @Test
    void aMidnightWrittenInUtcIsTheNextDay() throws IOException {
        JsonNode answer = Invocation.of(
                        "solve",
                        MONEY.resolve("utc_midnight.csv"),
                        "--radius 0 --target-return none --from 2021-06-01 --format json")
                .succeeded()
                .json();

        assertThat(answer.get("periods").asInt()).isEqualTo(19);
        assertThat(answer.get("objective").asDouble()).isCloseTo(0.0046267, within(5e-8));
    }

    @Test
    void aFirstRowDatedWithATimeIsPassedOver() {
        assertThat(Invocation.of("solve", MONEY.resolve("clock_row.csv"))
                        .succeeded()
                        .err())
                .contains("11 daily periods (2021-01-05 to 2021-01-19)", "Skipped line 2");
    }
}
