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

import io.semidev.data.ReadOptions.Input;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
    private static String dated(String... dates) {
        return "date;X;Y\n"
                + IntStream.range(0, dates.length)
                        .mapToObj(i -> dates[i] + ";" + (i + 1) + "e-3;-0.01\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2001/1/@|2001-01-@",
                "200101@|2001-01-@",
                "@.01.2001|2001-01-@",
                "1/@/01|2001-01-@",
                "@-Jan-01|2001-01-@",
                "@JAN2001|2001-01-@",
                "Monday, January @th, 2001|2001-01-@",
                "@. März 2001|2001-03-@",
                "@ de enero de 2001|2001-01-@",
                "2001年1月@日|2001-01-@",
                "2001-01-@T23:59:59.999Z|2001-01-@",
                "2001-01-@ 00:00:00+09:00|2001-01-@",
                "1/@/2001 4:00 PM|2001-01-@",
                "Tue Jan @ 16:00:00 EST 2001|2001-01-@",
                "2001-01-@T16:00-05:00[America/New_York]|2001-01-@",
                "2001-01-02 09:@|2001-01-02T09:@:00",
                "20@|20@",
                "20@01|20@-01",
                "Jan-@|20@-01",
                "01/20@|20@-01",
                "20@Q2|20@-06",
                "200101@.0|2001-01-@",
                "20,010,1@|2001-01-@",
                "2.0@01E+05|20@-01",
                "20@M02|20@-02"
            })
    void readsTheUsualSpellings(String written, String label) {
        List<String> labels = read(dated(
                        written.replace("@", "15"), written.replace("@", "14"), written.replace("@", "13")))
                .table()
                .periodLabels();
        assertThat(labels)
                .isEqualTo(Stream.of("13", "14", "15")
                        .map(day -> label.replace("@", day))
                        .toList());
    }

    @Test
    void readsSerialDaysUnixTimeAndIsoWeeks() {
        assertThat(read(dated("36893", "36894")).table().periodLabels()).containsExactly("2001-01-02", "2001-01-03");
        assertThat(read(dated("978393600", "978480000")).table().periodLabels())
                .containsExactly("2001-01-02", "2001-01-03");
        assertThat(read(dated("2020-W53", "2021-W01")).table().periodLabels())
                .containsExactly("2021-01-01", "2021-01-08");
    }

    @Test
    void aRunOfDatesInDigitsNeedsNoHeading() {
        Prices prices = Prices.of(1, 30, "X", "Y");
        for (String digits : List.of("$3$2$1", "$1$2$3", "$2$3$1")) {
            prices.assertReadAs(
                    read(prices.csv().replace("date", "Pvm").replaceAll("20(\\d\\d)-(\\d\\d)-(\\d\\d)", digits)));
        }
        String dayNumbers = prices.csv().replace("date", "Pvm");
        for (LocalDate day : prices.dates) {
            dayNumbers = dayNumbers.replace(day.toString(), Long.toString(day.toEpochDay() + 25_569));
        }
        prices.assertReadAs(read(dayNumbers));
    }

    @Test
    void twoDigitYearsStayInOrderAcrossACentury() {
        String[] years = IntStream.rangeClosed(1926, 2027)
                .mapToObj(year -> "Dec-" + Integer.toString(year).substring(2))
                .toArray(String[]::new);
        assertThat(read(dated(years)).table().periodLabels())
                .startsWith("1926-12")
                .endsWith("2027-12")
                .hasSize(102);
        assertThat(read(dated("31-Dec-99", "29-Feb-00")).table().periodLabels())
                .containsExactly("1999-12-31", "2000-02-29");
    }

    @Test
    void theWholeColumnDecidesDayOrMonthFirst() {
        assertThat(read(dated("11/01/2001", "12/01/2001", "13/01/2001")).table().periodLabels())
                .startsWith("2001-01-11");
        assertThat(read(dated("01/11/2001", "01/12/2001", "01/13/2001")).table().periodLabels())
                .startsWith("2001-01-11");
        Reading monthly = read(dated("01/10/2001", "01/11/2001", "01/12/2001", "01/01/2002"));
        assertThat(monthly.table().periodLabels())
                .containsExactly("2001-10-01", "2001-11-01", "2001-12-01", "2002-01-01");
    }

    @Test
    void asksOnlyWhenTheAnswerChangesTheResult() {
        String text = dated("01/02/2001", "01/03/2001", "01/04/2001");
        assertThat(read(text).table().periodLabels()).startsWith("01/02/2001");
        assertColumn(read(text, DEFAULTS.withFrom("2001")), 0, 0.001, 0.002, 0.003);
        assertRefused(() -> read(text, DEFAULTS.withFrom("2001-03")), "--date-format");
        assertRefused(dated("01/02/2001", "02/01/2001"), "line 2, column 1", "--date-format");
    }

    @ParameterizedTest
    @CsvSource({
        "dmy, 2001-02-01",
        "MDY, 2001-01-02",
        "dd/MM/yyyy, 2001-02-01",
        "MM/DD/YYYY, 2001-01-02",
        "dd/mm/yyyy, 2001-02-01",
        "%d/%m/%Y, 2001-02-01"
    })
    void theDateFormatSettlesIt(String format, String first) {
        assertThat(read(dated("01/02/2001", "01/03/2001"), DEFAULTS.withDateFormat(format))
                        .table()
                        .periodLabels())
                .startsWith(first);
    }

    @Test
    void aPatternReadsUnusualDates() {
        assertThat(readPast(dated("311299", "030100"), DEFAULTS.withDateFormat("ddMMyy"))
                        .table()
                        .periodLabels())
                .containsExactly("1999-12-31", "2000-01-03");
        assertRefused(() -> readPast(RETURNS, DEFAULTS.withDateFormat("nonsense")), "--date-format \"nonsense\"");
        assertDoubts(readPast(dated("d3 of 2001", "d2 of 2001")), "not read as dates");
    }

    @Test
    void refusesImpossibleAndRepeatedDates() {
        assertRefused(dated("2001-02-27", "2001-02-28", "2001-02-30"), "line 4, column 1", "not a valid date");
        assertRefused(dated("13/01/2001", "14/01/2001", "01/15/2001"), "line 4, column 1");
        assertRefused(
                dated("2001-01-02", "2001-01-03", "2001-01-04", "2001-01-05", "2001-01-05 16:00"),
                "line 6",
                "also on line 5");
    }

    @Test
    void warnsOfDisorderAndLostRows() {
        Reading reading = read(dated("2001-01", "2001-03", "2001-02", "2001-04", "2001-07"));
        assertColumn(reading, 0, 0.001, 0.003, 0.002, 0.004, 0.005);
        assertThat(reading.summary()).contains("sorted");
        assertWarns(reading, "from 2001-04 to 2001-07");
    }

    @Test
    void rangesIncludeBothEndsAndAreDatesOfReturns() {
        String prices =
                "date,X,Y\n2001-01-30,0,50\n2001-01-31,100,50\n2001-02-01,110,51\n2001-02-28,99,50\n2001-03-01,98,\n";
        Reading february = read(
                prices,
                DEFAULTS.withFrom("2001-02")
                        .withTo("2001-02")
                        .withInput(Input.PRICES)
                        .withAccepted("dates-jump"));
        assertColumn(february, 0, 0.1, -0.1);
        assertThat(february.table().assets()).isEqualTo(2);
        assertColumn(read(RETURNS, DEFAULTS.withTo("2001-01-03")), 0, 0.01, -0.03);
        assertColumn(read(RETURNS.replace("2001-01-0", "T"), DEFAULTS.withFrom("T3")), 0, -0.03, 0.02);
    }

    @Test
    void refusesRangesThatSelectNothing() {
        assertRefused(() -> read(RETURNS, DEFAULTS.withFrom("2005")), "0 periods", "2001-01-02 to 2001-01-04");
        assertRefused(() -> read(RETURNS, DEFAULTS.withFrom("2002").withTo("2001")), "Swap");
        assertRefused(() -> read(RETURNS, DEFAULTS.withTo("2001-13")), "--to \"2001-13\" is not a date");
        assertRefused(() -> read(RETURNS, DEFAULTS.withTo("01/02/2001")), "not clear");
        assertRefused(() -> read(RETURNS.replace("2001-01-0", "T"), DEFAULTS.withFrom("2001")), "no dates");
    }
}
