package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertColumn;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertReturns;
import static io.semidev.data.InputFixtures.assertWarns;
import static io.semidev.data.InputFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.ReadOptions.Missing;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapsTest {
    private static final String LATE = "date,X,Y\n2001-01-02,0.01,\n2001-01-03,-0.03,0.01\n2001-01-04,0.02,-0.01\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "NA",
                "NaN",
                "#N/A",
                "#N/A N/A",
                "null",
                "-99.99",
                "-999",
                "-999.00",
                "B",
                "C",
                ".",
                ".B",
                "-",
                "#DIV/0!"
            })
    void aGapIsNeverAZero(String marker) {
        ReturnTable table = read(RETURNS.replace("-0.03", marker), DEFAULTS.withMissing(Missing.KEEP))
                .table();
        assertThat(table.column(0)).containsExactly(0.01, Double.NaN, 0.02);
        assertThat(table.hasGaps()).isTrue();
    }

    @Test
    void droppingAssetsSaysHowToKeepThem() {
        assertRefused(LATE, "--from 2001-01-03", "--missing drop-periods", "--missing drop-assets");
        assertRefused(RETURNS.replace("\n", ",\n").replace("Y,", "Y,Z"), "gaps in 1 of 3 assets: Z");
        Reading reading = read(LATE, DEFAULTS.withMissing(Missing.DROP_ASSETS));
        assertThat(reading.table().assetNames()).containsExactly("X");
        assertWarns(reading, "1 of 2 assets", ": Y.", "--missing drop-periods", "--from 2001-01-03");
        assertThat(read(LATE, DEFAULTS.withFrom("2001-01-03")).warnings()).isEmpty();
    }

    @Test
    void droppingPeriodsSaysHowToKeepThem() {
        Reading reading = read(LATE, DEFAULTS.withMissing(Missing.DROP_PERIODS));
        assertColumn(reading, 1, 0.01, -0.01);
        assertWarns(reading, "1 of 3 periods", "2001-01-02", "\"Y\"", "--exclude");
    }

    @Test
    void refusesWhenAskedToOrWhenNothingWouldBeLeft() {
        assertRefused(() -> read(LATE, DEFAULTS.withMissing(Missing.ERROR)), "line 2, column 3", "--missing");
        String both = LATE.replace("-0.03", "");
        assertRefused(both, "every asset has a gap");
        assertRefused(() -> read(both, DEFAULTS.withMissing(Missing.DROP_PERIODS)), "fewer than 2 periods");
    }

    @Test
    void aMissingPriceCostsTwoReturns() {
        String prices = "date,X,Y\n2001-01,100,50\n2001-02,110,\n2001-03,99,50\n2001-04,99,55\n";
        assertThat(read(prices, DEFAULTS.withMissing(Missing.KEEP)).table().column(1))
                .containsExactly(Double.NaN, Double.NaN, 55.0 / 50 - 1);
    }

    @Test
    void aHolidayWithoutPricesIsBridged() {
        Reading reading = read("date,X,Y\n2001-07-02,100,50\n2001-07-03,110,51\n2001-07-04,.,.\n2001-07-05,99,50\n");
        assertColumn(reading, 0, 0.1, -0.1);
        assertThat(reading.summary()).contains("Skipped 1 day", "2001-07-04");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2001-01-01,,", "2001-01-01,NA,NA"})
    void anEmptyFirstRowOfReturnsCostsNoAsset(String row) {
        Reading reading = read(RETURNS.replace("Y\n", "Y\n" + row + "\n"));
        assertReturns(reading);
        assertThat(reading.table().assetNames()).containsExactly("X", "Y");
    }

    @Test
    void anEmptyColumnCostsNoPeriod() {
        Reading reading =
                read(RETURNS.replace("\n", ",\n").replace("Y,", "Y,Z"), DEFAULTS.withMissing(Missing.DROP_PERIODS));
        assertReturns(reading);
        assertWarns(reading, "no return", "Z");
    }

    @Test
    void aReadingKnowsTheLastPricesAndWhatItDropped() {
        String prices = "date,X,Y\n2001-01,100,50\n2001-02,110,51\n2001-03,99,\n2001-04,98,55\n";
        Reading reading = read(prices, DEFAULTS.withTo("2001-03").withMissing(Missing.DROP_ASSETS));
        assertThat(reading.lastPrices().asMap()).isEqualTo(Map.of("X", 99.0, "Y", 51.0));
        assertThat(reading.droppedAssets()).containsExactly("Y");
        assertThat(read(RETURNS).lastPrices().asMap()).isEmpty();
        assertThat(read(RETURNS).droppedAssets()).isEmpty();
    }
}
