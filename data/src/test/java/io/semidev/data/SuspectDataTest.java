package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertDoubts;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertWarns;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.ReadOptions.Input;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuspectDataTest {
    private static final Prices DAILY = Prices.of(1, 120, "X", "Y");

    private static String returns(String header, IntFunction<String> more) {
        return DAILY.only(day -> day > 0)
                .csv(
                        header,
                        day -> DAILY.simpleReturn(0, day + 1) + "," + DAILY.simpleReturn(1, day + 1) + more.apply(day));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2 for 1", "0.25, 4 for 1", "2, 1 for 2", "0.3333, 3 for 1", "0.05, 20 for 1", "10, 1 for 10"})
    void aSplitIsNamedWithItsAssetAndDate(double factor, String ratio) {
        for (int first : List.of(1, 40, 119)) {
            assertDoubts(
                    readPast(DAILY.times(factor, 1, day -> day >= first).csv()),
                    "split",
                    "\"Y\"",
                    DAILY.dates.get(first).toString(),
                    ratio);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 10 for 1", "0.25, 4 for 1", "10, 1 for 10"})
    void manyOtherJumpsDoNotHideAPlainSplit(double factor, String ratio) {
        // X falls by 42% and recovers, again and again, which fits no split.
        Prices wild = DAILY.times(0.58, 0, day -> day % 4 == 0);
        assertThat(read(wild.csv()).table().assets()).isEqualTo(2);
        assertDoubts(readPast(wild.times(factor, 1, day -> day >= 40).csv()), "\"Y\"", ratio);
    }

    @Test
    void oneSplitDoesNotHideAnother() {
        assertDoubts(
                readPast(DAILY.times(0.5, 0, day -> day >= 30)
                        .times(0.25, 0, day -> day >= 80)
                        .csv()),
                "2 for 1",
                "4 for 1");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.75, 0.58, 0.41, 1.5, 1.7})
    void aCrashOrATakeoverIsNoSplit(double factor) {
        assertThat(read(DAILY.times(factor, 1, day -> day >= 40).csv()).warnings())
                .isEmpty();
    }

    @Test
    void aRateAmongReturnsIsNamedWithItsFlag() {
        assertDoubts(
                readPast(returns("date,X,Y,Cash", day -> "," + (2e-4 + 1e-5 * (day % 3)))),
                "risk-free",
                "--exclude Cash");
        assertDoubts(readPast(returns("date,X,Y,Euribor", day -> "," + (50 - day) * 1e-6)), "--exclude Euribor");
        assertDoubts(
                readPast(returns("date,X,Y,10y", day -> "," + (0.045 + 1e-4 * (day % 7)))), "yield", "--exclude 10y");
        assertThat(readPast(returns("date,X,Y,Bonds", day -> "," + (day % 3 - 0.9) * 1e-3))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aYieldAmongPricesIsKnownByItsName() {
        assertDoubts(readPast(DAILY.csv().replace("Y", "^TNX")), "yield", "--exclude ^TNX");
        assertThat(readPast(DAILY.csv().replace("Y", "RF")).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X_logret,Y_logret",
                "log_return_X,log_return_Y",
                "lnret.X,lnret.Y",
                "dlog_X,dlog_Y",
                "X (log),Y (log)"
            })
    void headingsOfLogReturnsAreObeyed(String names) {
        String text = returns("date," + names, day -> "");
        assertThat(read(text).table().get(0, 0)).isEqualTo(Math.expm1(DAILY.simpleReturn(0, 1)));
        assertThat(read(text, DEFAULTS.withInput(Input.RETURNS)).table().get(0, 0))
                .isEqualTo(DAILY.simpleReturn(0, 1));
        assertThat(read(text, DEFAULTS.withInput(Input.LOG)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LOG,LOGI", "Catalog Retail,Logistics", "VOD LN Equity,BP LN Equity"})
    void otherHeadingsDoNot(String names) {
        assertThat(read(returns("date," + names, day -> "")).warnings()).isEmpty();
    }

    @Test
    void logReturnsAreConvertedInAnyUnits() {
        for (String unit : List.of("e0", "e2", "e2%")) {
            Reading reading = read(
                    DAILY.only(day -> day > 0)
                            .csv(
                                    "date,X,Y",
                                    day -> String.format(
                                            Locale.ROOT,
                                            "%.18f%s,%.18f%s",
                                            Math.log1p(DAILY.simpleReturn(0, day + 1)),
                                            unit,
                                            Math.log1p(DAILY.simpleReturn(1, day + 1)),
                                            unit)),
                    DEFAULTS.withInput(Input.LOG));
            DAILY.assertReadAs(reading);
            assertThat(reading.summary()).contains("log returns");
        }
        assertRefused(
                () -> read(RETURNS.replace("0.02,", "900,"), DEFAULTS.withInput(Input.LOG)),
                "line 4, column 2",
                "too large");
    }

    @Test
    void aShortLastPeriodIsPointedOut() {
        String months = "date,X,Y\n2001-01-31,100,50\n2001-02-28,110,51\n2001-03-30,99,50\n2001-04-30,98,55\n";
        assertWarns(read(months + "2001-05-08,97,54"), "last period", "8 days", "--to 2001-04-30");
        assertThat(read(months + "2001-05-29,97,54").warnings()).isEmpty();
        assertThat(read(months + "2001-05-08,97,54", DEFAULTS.withTo("2001-04")).warnings())
                .isEmpty();
    }

    @Test
    void anIndexHeadedTotalReturnIsNoReturn() {
        Prices index = Prices.of(7, 30, "test").times(10, 0, day -> true);
        Reading reading = read(index.csv("date,Close,Total Return", day -> "1," + index.closes[0][day]));
        index.assertReadAs(reading);
        assertThat(reading.summary()).contains("total return index");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@ Xyzzy 2001", "Q-@ 2001", "@/01", "2001 wk@", "@0101"})
    void labelsThatLookLikeDatesAreNeverPassedOver(String label) {
        List<String> rows =
                Stream.of("13", "14", "15").map(day -> label.replace("@", day)).toList();
        String wide = ",X,Y\n%s,.01,-.02\n%s,-.03,.01\n%s,.02,-.01\n".formatted(rows.get(0), rows.get(1), rows.get(2));
        assertDoubts(readPast(wide), "not read as dates", "--date-format");
    }

    @Test
    void norAreHeadingsThatLookLikeDates() {
        assertDoubts(
                readPast(",3 Xyzzy 2001,2 Xyzzy 2001,1 Xyzzy 2001\nX,.01,-.03,.02\nY,-.02,.01,-.01"),
                "\"3 Xyzzy 2001\" are read as assets");
    }
}
