package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertColumn;
import static io.semidev.data.InputFixtures.assertDoubts;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertWarns;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.data.ReadOptions.Input;
import io.semidev.data.internal.notation.NumberText;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersAndUnitsTest {
    /** Daily rows of two assets, from pairs such as "0.01;0.02". */
    private static String daily(String... rows) {
        return "date;X;Y\n"
                + IntStream.range(0, rows.length)
                        .mapToObj(i -> LocalDate.of(2001, 1, 1).plusDays(i) + ";" + rows[i] + "\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,234.5|.|1234.5",
                "1.234,5|,|1234.5",
                "1 234,5|,|1234.5",
                "1'234.5|.|1234.5",
                "12,34,567|.|1234567",
                "(1.5)|.|-1.5",
                "(1.5%)|.|-1.5",
                "-$1.5|.|-1.5",
                "$(1.5)|.|-1.5",
                "1,5 €|,|1.5",
                "R$ 1,5|,|1.5",
                "CHF 1.5|.|1.5",
                "1,234.5p|.|1234.5",
                "1.5GBX|.|1.5",
                "－４０．７６|.|-40.76",
                "٤٠.٧٦|.|40.76",
                "1,500円|.|1500",
                "−1.5|.|-1.5",
                "1.5-|.|-1.5",
                "+1,5E-3|,|0.0015",
                "5.|.|5"
            })
    void parsesNumbers(String cell, char mark, double expected) {
        assertThat(NumberText.parse(cell, mark)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23",
                "0,123",
                "1234,567",
                "1.2.3",
                "--1",
                "(-1)",
                "1e",
                "1d",
                "1f",
                "0x10",
                "1 2",
                "$1%",
                "%",
                "-",
                "EUR1",
                "1.5M",
                "()"
            })
    void rejectsWhatOnlyResemblesANumber(String cell) {
        assertThat(NumberText.parse(cell, '.')).isNaN();
    }

    @Test
    void decimalsOfEveryLengthRoundAsJavaRoundsThem() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
                    .toPlainString();
            assertThat(NumberText.parse(text, '.')).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void aLateCellDecidesTheDecimalMark() {
        String[] rows = new String[200];
        Arrays.fill(rows, "1.000;2.000");
        rows[199] = "999,5;2.002";
        Reading reading = read(daily(rows), DEFAULTS.withAccepted("padded-prices"));
        assertThat(reading.table().get(198, 0)).isCloseTo(-0.0005, within(1e-12));
        assertThat(reading.diagnostics()).extracting("code").containsExactly("padded-prices");
    }

    @Test
    void anUndecidedMarkIsReported() {
        Reading reading = readPast(daily("1,000;990", "990;1,089", "1,089;990"));
        assertColumn(reading, 0, -0.01, 0.1);
        assertDoubts(reading, "\"1,000\"", "thousands separator");
        assertRefused(daily("0.01;-0.02", "0,03;0.01"), "line 3, column 2", "decimal point");
    }

    @Test
    void smallPercentAndLargeFractionsAreFlagged() {
        assertRefused(daily("0.05;-0.06", "-0.04;0.05", "0.06;-0.07"), "ambiguous", "--input");
        assertThat(read(daily("0.05;-0.06", "-0.04;0.05"), DEFAULTS.withInput(Input.PERCENT))
                        .warnings())
                .isEmpty();
        assertRefused(daily("0.09;-0.11", "-1.5;0.08", "0.1;-0.09"), "ambiguous");
        assertColumn(read("Returns in %\n" + daily("0.05;-0.06", "-0.04;0.05")), 0, 0.0005, -0.0004);
    }

    @Test
    void percentSignsAreNeverAppliedTwice() {
        for (Input input : List.of(Input.DETECT, Input.RETURNS, Input.PERCENT)) {
            assertColumn(read(daily("1%;0", "-2 %;3%"), DEFAULTS.withInput(input)), 0, 0.01, -0.02);
        }
        assertRefused(daily("1%;2", "-2%;3%"), "line 2, column 3", "--input");
        assertColumn(read(daily("1%;2", "-2%;3%"), DEFAULTS.withInput(Input.PERCENT)), 1, 0.02, 0.03);
    }

    @Test
    void grossReturnsAreNotTakenForPrices() {
        String gross = daily("1.01;0.98", "0.97;1.01", "1.02;0.99", "0.99;1.02");
        assertRefused(gross, "gross returns", "--input prices");
        assertThat(read(gross, DEFAULTS.withInput(Input.PRICES)).table().periods())
                .isEqualTo(3);
        assertColumn(read(daily("1;1", "1.01;0.98", "0.9898;1.01")), 0, 0.01, -0.02);
    }

    @Test
    void positiveNumbersAreNotAlwaysPrices() {
        assertRefused(daily("0.0031;0.0041", "0.0032;0.0042", "0.0031;0.0040"), "could be prices or returns");
        assertRefused(daily("1.6;0.3", "0.2;2.5", "3.1;0.6"), "could be prices or returns");
        Reading gains = readPast(daily("0.01;0.03", "0.03;0.01", "0.005;0.02"));
        assertColumn(gains, 0, 0.01, 0.03, 0.005);
        assertDoubts(gains, "--input");
    }

    @Test
    void columnsInDifferentUnitsDoNotPass() {
        assertRefused(daily("100;0.01", "101;-0.02", "99;0.01"), "\"X\" looks like prices");
        assertDoubts(readPast(daily("1.2;0.01", "-0.8;-0.02", "0.9;0.01")), "same units");
        assertThat(readPast(daily("0.02;1.1", "0.02;-0.8", "0.021;-1.3"))
                        .table()
                        .get(0, 1))
                .isCloseTo(0.011, within(1e-12));
    }

    @Test
    void steadyNumbersArePointedOut() {
        String[] cumulative = IntStream.range(0, 40)
                .mapToObj(i -> (i - 9) + "e-3;" + (5 - i) + "e-3")
                .toArray(String[]::new);
        assertDoubts(readPast(daily(cumulative)), "cumulative");
        assertDoubts(readPast(daily("0.42;0.51", "0.35;0.62", "0.41;0.5", "0.5;0.6")), "restless", "--input");
    }

    @Test
    void impossibleAndSuspectReturns() {
        String ruin = daily("0.01;-0.02", "-1.5;0.01", "0.02;-0.01");
        assertRefused(ruin, "line 3, column 2", "lose 150%");
        assertWarns(read(ruin, DEFAULTS.withInput(Input.RETURNS)), "-150%");
        assertWarns(
                read(daily("10;20", "10.1;20.2", "10.2;20.1", "102;20", "101;20.3")),
                "\"X\" returns 900% in 2001-01-04 (line 5, column 2)");
        assertRefused(daily("0;.01", "0;-.01", "0;.02", "0;-.02", "0;.01"), "Every return is zero for X");
        assertThat(read("Log returns\n" + RETURNS).table().get(0, 0)).isEqualTo(Math.expm1(0.01));
        assertRefused(
                () -> read(daily("1e-300;1", "1e300;1", "1;1"), DEFAULTS.withInput(Input.PRICES)), "line 3, column 2");
    }

    @Test
    void aLogReturnBelowMinusOneProvesNoPercent() {
        String crash = daily("0.04;-0.04", "-1.5;0.05", "0.04;-0.07");
        Reading reading = readPast(crash, DEFAULTS.withInput(Input.LOG));
        assertColumn(reading, 0, Math.expm1(0.04), Math.expm1(-1.5), Math.expm1(0.04));
        assertRefused("Log returns\n" + crash, "ambiguous", "percent sign");
        assertRefused(crash.replace("X;Y", "X_logret;Y_logret"), "ambiguous", "percent sign");
        assertRefused(crash, "ambiguous", "--input percent");
    }

    @Test
    void fallsBelowMinusOneThatRecurArePercent() {
        Reading reading = read(daily("0.05;-1.5", "-0.06;1.1", "0.06;-1.2", "-0.05;-2"));
        assertColumn(reading, 1, -0.015, 0.011, -0.012, -0.02);
        assertThat(reading.summary()).contains("percent");
    }
}
