package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceOptionsTest {
    private static final Path FIELD = Invocation.INPUTS.resolve("field");
    private static final Path TICKERS = FIELD.resolve("same/folder_of_tickers");
    private static final double OPTIMUM = 0.00469309251685;

    private static void assertOptimum(double expected, Object... source) throws IOException {
        Invocation run = Invocation.of(Stream.concat(
                        Stream.of("solve --model paper --radius 0.001 --target-return none --format json"),
                        Stream.of(source))
                .toArray());
        assertThat(run.succeeded().json().get("objective").asDouble())
                .as("%s", List.of(source))
                .isCloseTo(expected, withinPercentage(1e-6));
    }

    @Test
    void filesFromTheFieldNeedNoOption() throws IOException {
        try (Stream<Path> sources = Files.list(FIELD.resolve("same"))) {
            for (Path source : sources.toList()) {
                assertOptimum(OPTIMUM, source);
            }
        }
        assertOptimum(0.00655819038708, FIELD.resolve("one_asset/one_ticker_polish_headings.csv"));
    }

    @Test
    void aSourceMayBeSeveralFiles() throws IOException {
        assertOptimum(OPTIMUM, Invocation.filesIn(TICKERS).toArray());
        Invocation.of("solve", TICKERS, "market:1").assertRefused(2, "market:1 cannot be joined");
    }

    @Test
    void theFlagThatAMessageNamesGivesTheRightAnswer() throws IOException {
        assertOptimum(OPTIMUM, FIELD.resolve("warn/log_returns_in_column_names.csv"), "--input log");
        assertOptimum(OPTIMUM, FIELD.resolve("warn/risk_free_column.csv"), "--exclude RF");
        assertOptimum(OPTIMUM, FIELD.resolve("same/two_exchanges_holidays.csv"), "--missing error --common-dates");
        Invocation.of("solve", FIELD.resolve("same/two_exchanges_holidays.csv"), "--missing drop-assets")
                .assertRefused(2, "every asset has a gap", "--common-dates");
        Invocation.of("solve", FIELD.resolve("same/names_in_cp1251.csv"), "--encoding utf-8")
                .assertRefused(2, "not valid UTF-8");
    }

    @Test
    void aBacktestTakesTheCommonDatesToo() {
        Invocation run = Invocation.of(
                "backtest",
                FIELD.resolve("same/one_asset_trades_at_weekends.csv"),
                "--test-periods 5 --strategies equal");
        assertThat(run.succeeded().err()).contains("60 daily periods", "estimated risk on fewer periods");
    }

    @Test
    void noFileOfAFolderIsOverwritten(@TempDir Path folder) throws IOException {
        Path first = Files.copy(TICKERS.resolve("ALFA.csv"), folder.resolve("ALFA.csv"));
        Files.copy(TICKERS.resolve("BRAV.csv"), folder.resolve("BRAV.csv"));
        Invocation.of("generate", folder, "-o", first).assertRefused(2, "ALFA.csv");
        assertThat(first).hasSameBinaryContentAs(TICKERS.resolve("ALFA.csv"));
    }
}
