package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.assertWarns;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.semidev.data.ReadOptions.Missing;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClosedMarketsTest {
    private static final double NONE = Double.NaN;
    private static final Prices DAILY = Prices.of(1, 60, "X", "Y", "Z");
    private static final Prices HOLIDAYS =
            DAILY.times(NONE, 0, day -> day == 9 || day == 10).times(NONE, 1, day -> day == 30);

    /** From a Saturday to a Sunday. */
    private static final Prices EVERY_DAY = Prices.of(
            2, Prices.MONDAY.minusDays(2).datesUntil(Prices.MONDAY.plusWeeks(8)).toList(), List.of("X", "Y", "COIN"));

    private static final IntPredicate WEEKEND = day -> !Prices.isWorkingDay(EVERY_DAY.dates.get(day));
    private static final Prices WITH_COIN = EVERY_DAY.times(NONE, 0, WEEKEND).times(NONE, 1, WEEKEND);

    @Test
    void holidaysOfTwoExchangesCostOnlyTheirOwnRows() {
        Reading reading = read(HOLIDAYS.csv());
        DAILY.only(day -> day != 9 && day != 10 && day != 30).assertReadAs(reading);
        assertWarns(reading, "common dates", "3 rows", "2001-01-19");
    }

    @Test
    void aTableMayBeginAndEndWhileAMarketIsClosed() {
        Reading reading = read(WITH_COIN.csv());
        EVERY_DAY.only(WEEKEND.negate()).assertReadAs(reading);
        assertThat(reading.lastPrices().asMap()).containsEntry("COIN", EVERY_DAY.closes[2][EVERY_DAY.dates.size() - 1]);
    }

    @Test
    void aRangeStartsFromTheLastCommonPrice() {
        EVERY_DAY
                .only(WEEKEND.negate().and(day -> day >= 6))
                .assertReadAs(read(WITH_COIN.csv(), DEFAULTS.withFrom("2001-01-14")));
    }

    @Test
    void anExplicitRuleKeepsItsMeaningAndNamesTheWayOut() {
        Reading reading = read(HOLIDAYS.csv(), DEFAULTS.withMissing(Missing.DROP_ASSETS));
        assertThat(reading.table().assetNames()).containsExactly("Z");
        assertWarns(reading, "closed on 3 dates", "--common-dates");
        assertThat(read(HOLIDAYS.csv(), DEFAULTS.withMissing(Missing.DROP_PERIODS))
                        .table()
                        .periods())
                .isEqualTo(54);
        assertThatThrownBy(() -> read(HOLIDAYS.csv(), DEFAULTS.withMissing(Missing.ERROR)))
                .hasMessageContaining("line 11")
                .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.warnings())
                        .singleElement()
                        .satisfies(cause -> assertThat(cause.option()).hasValue("ReadOptions.withCommonDates")));
        EVERY_DAY
                .only(WEEKEND.negate())
                .assertReadAs(
                        read(WITH_COIN.csv(), DEFAULTS.withMissing(Missing.KEEP).withCommonDates(true)));
    }

    @Test
    void lateListingsAndLongSuspensionsAreGapsAndCostTheOthersNothing() {
        for (IntPredicate gap : List.<IntPredicate>of(
                day -> day < 2, day -> day > 57, day -> day < 20 || day == 40, day -> day > 20 && day < 36)) {
            Reading reading = readPast(DAILY.times(NONE, 2, gap).csv());
            assertThat(reading.droppedAssets()).containsExactly("Z");
            assertThat(reading.table().periods()).isEqualTo(59);
        }
    }

    @Test
    void gapsInReturnsStayGaps() {
        String returns = HOLIDAYS.only(day -> day > 0).csv("date,X,Y,Z", day -> IntStream.range(0, 3)
                .mapToObj(asset -> Prices.cell(HOLIDAYS.simpleReturn(asset, day + 1)))
                .collect(Collectors.joining(",")));
        assertThat(readPast(returns).table().assetNames()).containsExactly("Z");
    }

    @Test
    void anAssetThatSeldomTradesDoesNotThinOutTheTable() {
        Reading reading = readPast(DAILY.times(NONE, 1, day -> day % 5 > 0).csv());
        assertThat(reading.table().assetNames()).containsExactly("X", "Z");
        assertThat(reading.table().periods()).isEqualTo(59);
        assertWarns(reading, "48 of 60 rows", "\"Y\"", "--exclude");
    }

    @Test
    void emptyDividendRowsAreNoMonthsHoweverMany() {
        Prices monthly = Prices.of(
                3, IntStream.range(0, 24).mapToObj(Prices.MONDAY::plusMonths).toList(), List.of("X", "Y"));
        Reading reading = read(monthly.csv().replaceAll("(?m)^(\\d+-\\d+)-08,.*$", "$0\n$1-12,,\n$1-20,,"));
        monthly.assertReadAs(reading);
        assertThat(reading.summary()).contains("monthly");
    }

    @Test
    void midnightInTokyoIsTheEveningBeforeInUtc() {
        Prices two = Prices.of(4, 30, "Tokyo", "NewYork");
        String rows = IntStream.range(0, 30)
                .mapToObj(day -> two.dates.get(day).minusDays(1) + " 15:00:00+00:00," + two.closes[0][day] + ",\n"
                        + two.dates.get(day) + " 05:00:00+00:00,," + two.closes[1][day] + "\n")
                .collect(Collectors.joining());
        two.assertReadAs(read("Date,Tokyo,NewYork\n" + rows));
    }

    @Test
    void filledWeekendsAreLeftOutAndNamed() {
        Prices filled = new Prices(
                EVERY_DAY.names,
                EVERY_DAY.dates,
                Stream.of(EVERY_DAY.closes).map(double[]::clone).toArray(double[][]::new));
        IntStream.range(1, filled.dates.size()).filter(WEEKEND).forEach(day -> IntStream.of(0, 1)
                .forEach(asset -> filled.closes[asset][day] = filled.closes[asset][day - 1]));
        Prices fromMonday = filled.only(day -> day >= 2);
        Reading reading = read(fromMonday.csv());
        EVERY_DAY.only(WEEKEND.negate()).assertReadAs(reading);
        assertThat(reading.summary()).contains("X, Y were filled forward over weekends");
        EVERY_DAY.only(WEEKEND.negate()).assertReadAs(read(fromMonday.csv(), DEFAULTS.withMissing(Missing.ERROR)));
        // What an asset earns at the weekend goes into its Monday return.
        EVERY_DAY
                .only(WEEKEND.negate())
                .assertReadAs(read(fromMonday
                        .only(day -> day > 0)
                        .csv("date," + String.join(",", filled.names), day -> IntStream.range(0, 3)
                                .mapToObj(asset -> "" + fromMonday.simpleReturn(asset, day + 1))
                                .collect(Collectors.joining(",")))));
        assertThat(read(EVERY_DAY.csv()).warnings()).isEmpty();
    }
}
