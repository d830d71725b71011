package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.assertColumn;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrenchFilesTest {
    private static final String PORTFOLIOS = """
            This file was created using the 202512 CRSP database.
            It contains returns, as of June, 2025, for portfolios.

            Missing data are indicated by -99.99 or -999.

              Average Value Weighted Returns -- Daily
            ,Lo 10,Hi 10 ,Late
            20010102,   0.01,  -0.02, -99.99
            20010103,  -0.03,   0.01,   -999

              Average Equal Weighted Returns -- Annual
            ,Lo 10,Hi 10,Late
              2001,  10.00, -20.00,  1.00
              2002, -30.00,  10.00,  2.00

              Number of Firms in Portfolios
            ,Lo 10,Hi 10,Late
            200101,  47,  48,  1
            200102,  47,  49,  2

              Value-Weighted Average of Prior Returns
            ,Lo 10,Hi 10,Late
            2001, -39.55,  19.07,  1.0
            2002, -31.20,  22.10,  2.0

            Copyright 2025 Eugene F. Fama and Kenneth R. French
            """;

    @Test
    void theFirstTableIsInPercentHoweverSmallItsNumbers() {
        Reading reading = readPast(PORTFOLIOS);
        assertColumn(reading, 0, 0.0001, -0.0003);
        assertThat(reading.table().assetNames()).containsExactly("Lo 10", "Hi 10");
        assertThat(reading.summary())
                .contains("2 daily periods (2001-01-02 to 2001-01-03)", "percent", "Value Weighted Returns -- Daily");
        assertThat(reading.warnings()).singleElement().asString().contains("Late");
    }

    @Test
    void picksATableByNumberOrWords() {
        for (String table : List.of("2", "equal annual", "Equal-Weighted")) {
            Reading reading = read(PORTFOLIOS, DEFAULTS.withTable(table));
            assertColumn(reading, 0, 0.1, -0.3);
            assertThat(reading.table().periodLabels()).containsExactly("2001", "2002");
        }
        assertRefused(
                () -> read(PORTFOLIOS, DEFAULTS.withTable("weekly")),
                "1 \"Average Value",
                "3 \"Number of Firms in Portfolios\"",
                "4 \"Value-W");
    }

    @ParameterizedTest
    @ValueSource(strings = {"firms", "prior returns"})
    void refusesTablesThatAreNotReturns(String table) {
        assertRefused(() -> read(PORTFOLIOS, DEFAULTS.withTable(table)), "does not hold portfolio returns");
    }

    @Test
    void readsAFactorFile() {
        String factors = """
                This file was created by CMPT_ME_BEME_RETS using the 202512 CRSP database.
                The 1-month TBill return is from Ibbotson and Associates, Inc.

                ,Mkt-RF,SMB,RF
                192607,    2.96,   -2.56,    0.22
                192608,   -2.64,   -1.17,    0.25

                 Annual Factors: January-December
                ,Mkt-RF,SMB,RF
                  1927,   29.47,   -2.04,    3.12
                  1928,   35.39,    4.51,    3.56
                """;
        assertColumn(readPast(factors), 2, 0.0022, 0.0025);
        assertColumn(readPast(factors, DEFAULTS.withTable("annual")), 0, 0.2947, 0.3539);
    }

    @Test
    void tablesThatWereNotAskedForAreNotParsed() {
        assertColumn(readPast(PORTFOLIOS.replace("-0.03", "junk"), DEFAULTS.withTable("2")), 0, 0.1, -0.3);
        assertColumn(readPast(PORTFOLIOS.replace("-30.00", "junk")), 0, 0.0001, -0.0003);
    }
}
