package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertReturns;
import static io.semidev.data.InputFixtures.assertWarns;
import static io.semidev.data.InputFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other files of the kinds that must stop the reading, or be put right. */
class DoubtsTest {
    private static final Prices DAILY = Prices.of(1, 120, "X", "Y", "Z");
    private static final Prices ONE = Prices.of(2, 120, "test");

    private static String with(String heading, IntToDoubleFunction column) {
        return DAILY.csv(
                "date,X,Y,Z," + heading,
                day -> DAILY.closes[0][day] + "," + DAILY.closes[1][day] + "," + DAILY.closes[2][day] + ","
                        + column.applyAsDouble(day));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"^N225", ".SPX", "SPX Index", "S&P 500", "Benchmark", "10Y Treasury Yield", "Risk free", "Total"
            })
    void aColumnThatIsNoAssetStopsUnlessAnOptionNamesIt(String name) {
        String text = with(name, day -> ONE.closes[0][day]);

        assertRefused(text, name, "--exclude", "--benchmark", "--assets");
        DAILY.assertReadAs(read(text, DEFAULTS.withExclude(List.of(name))));
        assertThat(read(text, DEFAULTS.withBenchmark(name)).warnings()).isEmpty();
        assertThat(read(text, DEFAULTS.withAssets(List.of("X", name))).warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"X,Y,High Yield", "X,Y,SPY", "X,Y,Index Fund", "^GSPC,^N225,^FTSE"})
    void fundsAndATableOfIndicesAreAssets(String names) {
        assertThat(read(DAILY.csv().replace("X,Y,Z", names)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aSumOrMeanIsKnownByItsNumbers(int divisor) {
        assertRefused(
                with("Depot", day -> (DAILY.closes[0][day] + DAILY.closes[1][day] + DAILY.closes[2][day]) / divisor),
                "Depot",
                "total");
    }

    @Test
    void paddingStopsOnlyInTheChosenRangeAndAboveATenthOfIt() {
        String dead = with("W", day -> ONE.closes[0][Math.min(day, 100)]);

        assertRefused(dead, "W (" + DAILY.dates.get(101));
        assertThat(read(dead, DEFAULTS.withTo(DAILY.dates.get(100).toString())).warnings())
                .isEmpty();
        assertWarns(read(with("W", day -> ONE.closes[0][Math.min(day, 110)])), "W", "did not move");
    }

    @Test
    void returnsThatChangeTheirUnitsStop() {
        String text = ONE.only(day -> day > 0)
                .csv("date,ret", day -> "" + ONE.simpleReturn(0, day + 1) / (day < 30 ? 100 : 1));

        assertRefused(text, "units changed", "--from");
    }

    @Test
    void logarithmsInSomeHeadingsOrOfPricesStop() {
        assertRefused(RETURNS.replace("X", "X LogReturn"), "Only some headings", "--input log");
        assertRefused(DAILY.csv().replace("X,Y,Z", "log X,log Y,log Z"), "logarithms");
    }

    /** Day 40 has a split of 4 for 1 and day 80 a dividend of 5% of the close, which the close may or may not hold. */
    @ParameterizedTest
    @CsvSource({
        "dividend amount,split coefficient,4,1.05",
        "Dividends,Stock Splits,1,1",
        "Dividends,Stock Splits,4,1.05",
        "divCash,splitFactor,1,1"
    })
    void statedEventsAreAppliedOnce(String dividends, String splits, double split, double drop) {
        IntToDoubleFunction close = day -> ONE.closes[0][day] / (day < 40 ? 1 : split) / (day < 80 ? 1 : drop);
        IntFunction<String> row = day -> close.applyAsDouble(day) + ","
                + (day == 80 ? 0.05 * close.applyAsDouble(day) : 0) + "," + (day == 40 ? 4 : 0);
        String headings = "close," + dividends + "," + splits;

        for (String text : List.of(
                ONE.csv("date," + headings, row),
                ONE.csv("date,ticker," + headings, day -> "test," + row.apply(day)))) {
            Reading reading = read(text);
            ONE.assertReadAs(reading);
            assertThat(reading.lastPrices().asMap().get("test")).isCloseTo(close.applyAsDouble(119), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1991", "60, 2000", "60, 2011", "119, 2011", "119, 2000"})
    void aMistypedYearStopsInAnyRow(int day, String year) {
        String date = DAILY.dates.get(day).toString();

        assertRefused(DAILY.csv().replace(date, year + date.substring(4)), year + date.substring(4));
    }

    @ParameterizedTest
    @CsvSource({"RET,DLRET,0", "MthRet,DelRet,-0.9"})
    void aDelistingIsBookedOnceAndIsNoSplit(String returns, String delisting, String last) {
        String text = ONE.only(day -> day > 0)
                .csv(
                        "date,PERMNO," + returns + "," + delisting,
                        day -> "10001," + (day == 118 ? last + ",-0.9" : ONE.simpleReturn(0, day + 1) + ","));

        assertThat(read(text).table().get(118, 0)).isCloseTo(-0.9, within(1e-12));
    }

    @Test
    void shuffledRowsAreSorted() {
        List<String> lines = new ArrayList<>(DAILY.csv().lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));

        DAILY.assertReadAs(read(String.join("\n", lines)));
    }

    @Test
    void labelsStopOnlyIfTheyDoNotCountUp() {
        assertReturns(read(RETURNS.replace("2001-01-0", "T")));
        assertRefused("week,X,Y\nW3,0.01,-0.02\nW2,-0.03,0.01\nW1,0.02,-0.01", "may be the newest");
    }

    @Test
    void aWorkbookThatCannotBeReadIsNotPassedOver(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("X.csv"), DAILY.csv("Date,Close", 0));
        Files.write(folder.resolve("Y.xls"), new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0});
        assertRefused(() -> ReturnFiles.read(folder), "Y.xls", "Save the table");

        Files.writeString(folder.resolve("Y.csv"), DAILY.csv("Date,Close", 1));
        assertThat(ReturnFiles.read(folder).table().assetNames()).containsExactly("X", "Y");
    }
}
