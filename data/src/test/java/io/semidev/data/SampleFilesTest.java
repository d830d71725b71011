package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.INPUTS;
import static io.semidev.data.InputFixtures.assertColumn;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SampleFilesTest {
    static List<Path> sameTable() throws IOException {
        try (Stream<Path> files = Files.list(INPUTS.resolve("same"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("sameTable")
    void everyWayOfSavingGivesTheSameReturns(Path file) throws IOException {
        List<String[]> expected = Files.readAllLines(INPUTS.resolve("same/returns.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        for (Reading reading : List.of(ReturnFiles.read(file), read(Files.readAllBytes(file), DEFAULTS))) {
            ReturnTable table = reading.table();
            assertThat(reading.warnings()).isEmpty();
            assertThat(table.assets()).isEqualTo(5);
            for (int asset = 0; asset < 5; asset++) {
                int column = asset + 1;
                assertColumn(
                        reading,
                        asset,
                        expected.stream()
                                .mapToDouble(row -> Double.parseDouble(row[column]))
                                .toArray());
            }
            if (!file.endsWith("no_header_no_dates.csv")) {
                assertThat(table.assetNames()).containsExactly("ALFA", "BRAV", "CHAR", "DELT", "ECHO");
                assertThat(table.periodLabels())
                        .isEqualTo(expected.stream().map(row -> row[0]).toList());
            }
        }
    }

    static List<Path> fromTheField() throws IOException {
        try (Stream<Path> files = Files.list(INPUTS.resolve("field/same"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fromTheField")
    void theFaultsOfUsersFilesChangeNoReturn(Path file) {
        ReturnTable expected =
                ReturnFiles.read(INPUTS.resolve("same/returns.csv")).table();
        Reading reading = ReturnFiles.read(file);
        List<String> names = file.endsWith("names_in_cp1251.csv")
                ? List.of("Газпром", "Сбербанк", "Лукойл", "Норникель", "Магнит")
                : expected.assetNames();
        assertThat(reading.table().assetNames()).containsExactlyInAnyOrderElementsOf(names);
        for (int asset = 0; asset < names.size(); asset++) {
            assertColumn(reading, reading.table().assetNames().indexOf(names.get(asset)), expected.column(asset));
        }
    }

    @Test
    void aPolishDownloadIsItsClose() {
        Reading reading = ReturnFiles.read(INPUTS.resolve("field/one_asset/one_ticker_polish_headings.csv"));
        assertThat(reading.table().assets()).isEqualTo(1);
        assertColumn(
                reading,
                0,
                ReturnFiles.read(INPUTS.resolve("same/returns.csv")).table().column(0));
    }

    @ParameterizedTest
    @CsvSource({
        "risk_free_column.csv, --exclude RF",
        "unadjusted_split_2_for_1.csv, \"ALFA\" returns -50.9% in 2001-02-13"
    })
    void aDoubtfulFileStopsWithItsCause(String name, String cause) {
        assertRefused(() -> ReturnFiles.read(INPUTS.resolve("field/warn").resolve(name)), cause);
    }

    @ParameterizedTest
    @CsvSource({
        "log_returns_in_column_names.csv, log returns",
        "weekends_filled_forward.csv, filled forward over weekends"
    })
    void whatCanBePutRightIsToldInTheSummary(String name, String remark) {
        ReturnTable expected =
                ReturnFiles.read(INPUTS.resolve("same/returns.csv")).table();
        Reading reading = ReturnFiles.read(INPUTS.resolve("field/warn").resolve(name));

        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.summary()).contains(remark);
        assertColumn(reading, 4, expected.column(4));
    }

    @Test
    void aWorkbookThatWasNeverCalculatedIsRefused() {
        assertRefused(
                () -> ReturnFiles.read(INPUTS.resolve("field/refuse/formulas_never_calculated.xlsx")),
                "line 2, column 7",
                "never calculated");
    }

    @ParameterizedTest
    @CsvSource({
        "asset_twice.csv, 1, 6, is also in column 2, Rename",
        "date_twice.csv, 6, 1, is also on line 5, Remove or correct",
        "empty.csv, 1, 1, is empty, download it again",
        "infinite_value.csv, 3, 6, is infinite, leave the cell empty",
        "one_period.csv, 2, 2, only 1 row, Add more periods",
        "row_too_long.csv, 4, 7, 7 cells but the header has 6, Remove",
        "text_in_a_cell.csv, 5, 6, is not a number, --exclude",
        "web_page_CSV.zip, 1, 1, web page, Download the file again",
        "zero_price.csv, 5, 4, must be positive, leave the cell empty"
    })
    void brokenFilesAreRefusedWithPlaceCauseAndRemedy(String name, int line, int column, String cause, String remedy) {
        Path file = INPUTS.resolve("refuse").resolve(name);
        assertRefused(
                () -> ReturnFiles.read(file), file + ", line " + line + ", column " + column + ": ", cause, remedy);
    }

    @Test
    void theSummarySaysHowTheFileWasReadInAnyLocaleAndZone() throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            for (String name : List.of("prices.xlsx", "semicolon_newest_first.csv")) {
                assertThat(read(Files.readAllBytes(INPUTS.resolve("same").resolve(name)), DEFAULTS)
                                .summary())
                        .isEqualTo(
                                "test.csv: 60 daily periods (2001-01-03 to 2001-03-27), 5 assets, prices turned into returns");
            }
            assertThat(ReturnFiles.read(INPUTS.resolve("same/long_returns.csv"))
                            .table()
                            .assets())
                    .isEqualTo(5);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }
}
