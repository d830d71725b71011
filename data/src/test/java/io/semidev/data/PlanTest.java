package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertColumn;
import static io.semidev.data.InputFixtures.assertDoubts;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertReturns;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static io.semidev.data.InputFixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.Inspection.Choice;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions.Input;
import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.ReadOptions.Missing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plan of a reading, and the options that overrule it. */
class PlanTest {
    private static final String BARS =
            "\n2001-01-02,7,100,9,7,50,9\n2001-01-03,8,110,5,8,45,5\n2001-01-04,7,99,9,7,54,9";

    private static Inspection inspect(byte[] bytes, ReadOptions options) {
        return ReturnFiles.inspect(new ByteArrayInputStream(bytes), "test.csv", options);
    }

    private static Map<Setting, String> values(Inspection inspection) {
        return inspection.plan().stream().collect(Collectors.toMap(Choice::setting, Choice::value));
    }

    private static List<Object> contents(Reading reading) {
        ReturnTable table = reading.table();
        return List.of(
                table.assetNames(),
                table.periodLabels(),
                IntStream.range(0, table.assets())
                        .mapToObj(asset -> Arrays.toString(table.column(asset)))
                        .toList());
    }

    private static ReadOptions with(ReadOptions options, Choice choice) {
        String value = choice.value();
        return switch (choice.setting()) {
            case TABLE -> options.withTable(value);
            case ENCODING -> options.withEncoding(value);
            case DELIMITER ->
                options.withDelimiter(
                        value.replace("tab", "\t").replace("space", " ").charAt(0));
            case HEADER_ROW -> options.withHeaderRow(Integer.parseInt(value));
            case DATE_COLUMN -> options.withDateColumn(value);
            case LAYOUT -> options.withLayout(Layout.valueOf(value.toUpperCase(Locale.ROOT)));
            case ASSET_COLUMN -> options.withAssetColumn(value);
            case VALUE_COLUMN -> options.withValueColumn(value);
            case DECIMAL_MARK -> options.withDecimalMark(value.charAt(0));
            case DATE_FORMAT -> options.withDateFormat(value);
            case INPUT -> options.withInput(Input.valueOf(value.toUpperCase(Locale.ROOT)));
        };
    }

    @Test
    void aPlanGivenBackAsOptionsReadsTheSameTable() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (Path file : SampleFilesTest.sameTable()) {
            files.add(Files.readAllBytes(file));
        }
        for (long seed = 1; seed < 150 * 7919; seed += 7919) {
            files.add(new RandomFile(seed).bytes);
            files.add(new RandomDownload(seed).bytes);
        }
        for (byte[] file : files) {
            ReadOptions options = DEFAULTS.withMissing(Missing.KEEP).withAccepted("index-column", "unclear-encoding");
            Inspection detected = inspect(file, options);
            for (Choice choice : detected.plan()) {
                options = choice.value().isEmpty() ? options : with(options, choice);
            }
            assertThat(contents(read(file, options)))
                    .as("%s", detected.plan())
                    .isEqualTo(contents(detected.reading().orElseThrow()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "same/spreadsheet_title_bom_dayfirst.csv, wide",
        "same/long_returns.csv, long",
        "field/same/dates_across_the_header.csv, across",
        "same/yfinance_three_header_rows.csv, fields",
        "field/same/folder_of_tickers, fields",
        "field/one_asset/one_ticker_polish_headings.csv, bars"
    })
    void namesTheLayout(String file, String layout) {
        assertThat(values(ReturnFiles.inspect(List.of(InputFixtures.INPUTS.resolve(file)), DEFAULTS)))
                .containsEntry(Setting.LAYOUT, layout);
    }

    @Test
    void aRefusedFileKeepsTheChoicesSoFar() {
        Inspection late = inspect(("Title\n" + RETURNS.replace("-0.03", "oops")).getBytes(UTF_8), DEFAULTS);
        assertThat(late.reading()).isEmpty();
        assertThat(late.refusal().orElseThrow().diagnostic().code()).isEqualTo("not-a-number");
        assertThat(values(late))
                .containsEntry(Setting.HEADER_ROW, "2")
                .containsEntry(Setting.LAYOUT, "wide")
                .doesNotContainKey(Setting.INPUT);
        assertThat(late.firstRows().get(0)).containsExactly("date", "X", "Y");

        Inspection early = inspect(RETURNS.replace(',', ':').getBytes(UTF_8), DEFAULTS);
        assertThat(values(early)).containsOnlyKeys(Setting.ENCODING, Setting.DELIMITER);
        assertThat(early.firstRows().get(0)).containsExactly("date:X:Y");
    }

    @Test
    void ofSeveralFilesThePlanIsThatOfTheOneRefused() {
        Prices prices = Prices.of(1, 30, "X");
        String good = prices.csv("Date,Close", 0);
        byte[] files = zip("X.csv", good, "Y.csv", good, "Z.csv", good.replace(',', ';') + "2001-06-01;oops\n");
        assertThat(values(inspect(files, DEFAULTS))).containsEntry(Setting.DELIMITER, ";");
    }

    @ParameterizedTest
    @ValueSource(chars = {':', '~', '\t', ' ', '§', '，'})
    void anySignMaySeparateTheCells(char delimiter) {
        assertReturns(read(RETURNS.replace(',', delimiter), DEFAULTS.withDelimiter(delimiter)));
    }

    @Test
    void theDecimalMarkSettlesThousands() {
        String text = "date;X\n2001-01-02;1.000\n2001-01-03;2.000\n2001-01-04;2.500";
        assertDoubts(readPast(text), "--decimal-mark");
        assertThat(readPast(text, DEFAULTS.withDecimalMark(',')).lastPrices().asMap())
                .containsEntry("X", 2500.0);
        assertThat(readPast(text, DEFAULTS.withDecimalMark('.')).lastPrices().asMap())
                .containsEntry("X", 2.5);
    }

    @Test
    void theHeaderIsOnTheLineGiven() {
        String twoNames = RETURNS.replace("date,X,Y", "\nname,Ex,Why\ndate,X,Y");
        assertThat(read(twoNames, DEFAULTS.withHeaderRow(2)).table().assetNames())
                .containsExactly("Ex", "Why");
        Reading coupons =
                read("1,2,3\n4,5,6\n" + RETURNS.replace("date,X,Y", "0.0,2.5,3.5"), DEFAULTS.withHeaderRow(3));
        assertReturns(coupons);
        assertThat(coupons.table().assetNames()).containsExactly("2.5", "3.5");
        assertColumn(
                read("0,1\n.01,-.02\n-.03,.01", DEFAULTS.withHeaderRow(0).withInput(Input.RETURNS)), 1, 1, -0.02, 0.01);
        assertRefused(() -> read(twoNames, DEFAULTS.withHeaderRow(1)), "line 1 is blank", "--header-row");
        assertRefused(() -> read(twoNames, DEFAULTS.withHeaderRow(99)), "line 99");
    }

    @Test
    void theDatesAreInTheColumnGiven() {
        String text =
                "traded,X,Y,paid\n2001-01-02,.01,-.02,2001-01-05\n2001-01-03,-.03,.01,2001-01-06\n2001-01-04,.02,-.01,2001-01-07";
        assertRefused(text, "--date-column");
        for (String name : List.of("paid", "PAID", "4")) {
            Reading reading = read(text, DEFAULTS.withDateColumn(name));
            assertReturns(reading);
            assertThat(reading.table().periodLabels()).startsWith("2001-01-05");
        }
        assertRefused(() -> read(text, DEFAULTS.withDateColumn("when")), "\"when\"", "traded, X, Y, paid");
        assertThat(read("X,Pvm\n.01,36894\n-.03,36893", DEFAULTS.withDateColumn("Pvm"))
                        .table()
                        .periodLabels())
                .containsExactly("2001-01-02", "2001-01-03");
    }

    @Test
    void risingPricesAreNoLabelsIfTheUserSaysSo() {
        String text = "X,Y\n100,5.1\n102,5.2\n105,5.1\n107,5.3\n109,5.1\n113,5.2\n115,5.4\n118,5.3";
        assertThat(read(text, DEFAULTS.withDateColumn("1")).table().assetNames())
                .containsExactly("Y");
        assertRefused(text, "row labels", "--date-column none");
        assertThat(read(text, DEFAULTS.withDateColumn(ReadOptions.NO_COLUMN))
                        .table()
                        .assetNames())
                .containsExactly("X", "Y");
    }

    @Test
    void anyLayoutCanBeGiven() {
        assertReturns(read("fund,T1,T2,T3\nX,.01,-.03,.02\nY,-.02,.01,-.01", DEFAULTS.withLayout(Layout.ACROSS)));
        assertThat(read(
                                "Date,Open,High,Low,Close,Last,Price" + BARS,
                                DEFAULTS.withLayout(Layout.WIDE).withInput(Input.PRICES))
                        .table()
                        .assets())
                .isEqualTo(6);
        assertThat(read("fund,2001,2002,2003\nQ1,.01,-.03,.02\nQ2,-.02,.01,-.01", DEFAULTS.withLayout(Layout.WIDE))
                        .table()
                        .assetNames())
                .containsExactly("2001", "2002", "2003");
        assertColumn(read("Date,a,Close,b,c,d,e" + BARS, DEFAULTS.withLayout(Layout.FIELDS)), 0, 0.1, -0.1);
        assertColumn(
                read("Date,a,b,c,d,e,f" + BARS, DEFAULTS.withLayout(Layout.BARS).withValueColumn("e")), 0, -0.1, 0.2);
    }

    @Test
    void aLayoutThatDoesNotFitNamesWhatItLacks() {
        assertRefused(() -> read(RETURNS, DEFAULTS.withLayout(Layout.LONG)), "--asset-column");
        assertRefused(() -> read("1.5,2.5\n2.5,3.5", DEFAULTS.withLayout(Layout.LONG)), "--date-column");
        assertRefused(() -> read(RETURNS, DEFAULTS.withLayout(Layout.BARS)), "--value-column");
        assertRefused(() -> read(RETURNS, DEFAULTS.withLayout(Layout.FIELDS)), "--value-column");
        assertRefused(() -> read("1.5,2.5\n2.5,3.5", DEFAULTS.withLayout(Layout.ACROSS)), "--header-row");
        assertRefused(
                () -> read(RETURNS, DEFAULTS.withLayout(Layout.WIDE).withValueColumn("X")),
                "--value-column has nothing");
        assertRefused(
                () -> read(RETURNS, DEFAULTS.withLayout(Layout.WIDE).withAssetColumn("X")),
                "--asset-column has nothing");
    }

    @Test
    void theColumnsOfALongTableCanBeNamed() {
        String text = """
                who,step,ticker,gross,net
                X,1,P,.5,.01
                X,2,P,.5,-.03
                X,3,P,.5,.02
                Y,1,Q,.5,-.02
                Y,2,Q,.5,.01
                Y,3,Q,.5,-.01
                """;
        Reading reading = read(
                text, DEFAULTS.withDateColumn("step").withAssetColumn("who").withValueColumn("net"));
        assertReturns(reading);
        assertThat(reading.table().assetNames()).containsExactly("X", "Y");
        assertThat(read(
                                "name,ticker,2001,2002,2003\nEx,X,.01,-.03,.02\nWhy,Y,-.02,.01,-.01",
                                DEFAULTS.withAssetColumn("name"))
                        .table()
                        .assetNames())
                .containsExactly("Ex", "Why");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Date,X.Adjusted,X.Open,X.Volume,Y.Adjusted,Y.Open,Y.Volume|open",
                "Date,X_a,X_mid,X_b,Y_a,Y_mid,Y_b|mid",
                "',X,,,Y,,\nDate,Adj Close,Close,Volume,Adj Close,Close,Volume'|Close"
            })
    void theValueColumnChoosesAmongEachTickersFields(String header, String field) {
        Reading reading = read(header + BARS, DEFAULTS.withValueColumn(field));
        assertThat(reading.table().assetNames()).containsExactly("X", "Y");
        assertColumn(reading, 0, 0.1, -0.1);
        assertColumn(reading, 1, -0.1, 0.2);
    }

    @Test
    void theValueColumnHoldsForEachOfSeveralFiles() {
        Prices prices = Prices.of(1, 30, "X", "Y");
        String x = prices.csv("Tag,Geld,Brief", day -> Prices.cell(prices.closes[0][day]) + ",1.5");
        String y = prices.csv("Tag,Geld,Brief", day -> Prices.cell(prices.closes[1][day]) + ",2.5");
        prices.assertReadAs(read(zip("X.csv", x, "Y.csv", y), DEFAULTS.withValueColumn("Geld")));
    }
}
