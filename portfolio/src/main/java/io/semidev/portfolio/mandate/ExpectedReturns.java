package io.semidev.portfolio.mandate;

import io.semidev.core.Sample;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.internal.Checks;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.accounts.ForecastTable;
import io.semidev.data.accounts.ForecastTable.Rate;
import io.semidev.data.accounts.NameIndex;
import io.semidev.data.accounts.NameMatch;
import io.semidev.data.accounts.Snapshots;
import io.semidev.portfolio.calendar.PeriodCalendar;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The user's own forecast of each asset's mean return. Immutable. */
public final class ExpectedReturns {
    private static final String UNTITLED = "the expected returns";

    /** A year. A larger forecast was more likely meant per year, or in percent. */
    private static final double HIGHEST_YEARLY = 1;

    /** In semi-deviations, this is about one standard deviation: a Sharpe ratio of 1 in a single period. */
    private static final double HIGHEST_BESIDE_RISK = 2.5;

    /** A year. Most assets together are not expected to earn this. */
    private static final double HIGHEST_TYPICAL = 0.3;

    /** Gives the forecasts under the names of a source's assets. */
    private interface Rates {
        Map<String, Rate> matchedTo(List<String> assets, Consumer<Diagnostic> warnings);
    }

    private final String name;
    private final Rates rates;
    private final Optional<PeriodCalendar> calendar;

    private final Optional<Snapshots<ExpectedReturns>> series;
    private final Optional<String> date;

    private ExpectedReturns(String name, Rates rates) {
        this(name, rates, Optional.empty(), Optional.empty(), Optional.empty());
    }

    private ExpectedReturns(
            String name,
            Rates rates,
            Optional<PeriodCalendar> calendar,
            Optional<Snapshots<ExpectedReturns>> series,
            Optional<String> date) {
        this.name = name;
        this.rates = rates;
        this.calendar = calendar;
        this.series = series;
        this.date = date;
    }

    /** Forecasts that change with time. A decision uses the latest snapshot that it can know, and holds only the assets in it. */
    public static ExpectedReturns dated(Map<LocalDate, ExpectedReturns> snapshots) {
        return of(UNTITLED, Snapshots.of(UNTITLED, snapshots).map((date, forecasts) -> forecasts.rates));
    }

    private static ExpectedReturns of(String name, Snapshots<Rates> tables) {
        Snapshots<ExpectedReturns> series = tables.map((date, rates) ->
                new ExpectedReturns(name, rates, Optional.empty(), Optional.empty(), Optional.of(date)));
        return new ExpectedReturns(
                name, tables.tables().get(0), Optional.empty(), Optional.of(series), Optional.empty());
    }

    /** From fractions per period, by asset. */
    public static ExpectedReturns of(Map<String, Double> perPeriod) {
        Map<String, Rate> given = new TreeMap<>();
        perPeriod.forEach((asset, value) -> {
            Checks.finite("the expected return of " + asset, value);
            given.put(asset, new Rate(value, false));
        });
        Rates rates = (assets, warnings) -> {
            NameMatch match = new NameMatch(List.copyOf(given.keySet()), assets);
            match.remark().ifPresent(warnings);
            return match.respell(given);
        };
        return new ExpectedReturns(UNTITLED, rates);
    }

    /**
     * Reads a table of asset and return. A return is per period, unless its cell ends as {@code 8%/y} does, or its heading says
     * {@code yearly} or {@code annual}. With a column {@code date} it is {@link #dated}.
     *
     * @throws InputException if no column is known to hold the returns, or one of its cells is no return
     */
    public static ExpectedReturns read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** The same, where {@link ReadOptions#withValueColumn} names the column of returns. */
    public static ExpectedReturns read(Path file, ReadOptions options) {
        ForecastTable table = ForecastTable.read(file, options);
        return table.snapshots()
                .map(series -> of(table.name(), series.map((date, own) -> own::matchedTo)))
                .orElseGet(() -> new ExpectedReturns(table.name(), table::matchedTo));
    }

    /** For returns on this calendar, which yearly figures need. {@link io.semidev.portfolio.Optimizer} takes a table's own if none is given. */
    public ExpectedReturns on(PeriodCalendar periods) {
        return new ExpectedReturns(name, rates, Optional.of(periods), series, date);
    }

    Optional<Snapshots<ExpectedReturns>> series() {
        return series;
    }

    ExpectedReturns at(String period) {
        return series.map(all -> all.at(period))
                .map(own -> calendar.map(own::on).orElse(own))
                .orElse(this);
    }

    /** Whether it is a series of snapshots. */
    public boolean isDated() {
        return series.isPresent();
    }

    /** Its date, if this is one snapshot of dated forecasts. */
    public Optional<String> date() {
        return date;
    }

    public boolean hasCalendar() {
        return calendar.isPresent();
    }

    /** The file, for messages. */
    public String name() {
        return name;
    }

    /** The forecast per period of each of these assets; NaN where there is none. */
    public double[] means(List<String> assets, Consumer<Diagnostic> warnings) {
        NameIndex<Rate> index = matchedTo(assets, warnings);
        return assets.stream()
                .mapToDouble(asset -> index.unique(asset).map(this::perPeriod).orElse(Double.NaN))
                .toArray();
    }

    private NameIndex<Rate> matchedTo(List<String> assets, Consumer<Diagnostic> warnings) {
        NameIndex<Rate> index = new NameIndex<>();
        rates.matchedTo(assets, warnings).forEach(index::add);
        return index;
    }

    private double perPeriod(Rate rate) {
        return rate.yearly() ? calendar.orElse(PeriodCalendar.undated()).perPeriod(rate.value()) : rate.value();
    }

    /** A doubt if forecasts look like a slip of the unit, beside the returns of the sample's assets, which have these names. */
    public Optional<Diagnostic> doubt(Sample sample, List<String> assets) {
        NameIndex<Rate> index = matchedTo(assets, said -> {});
        PeriodCalendar periods = calendar.orElse(PeriodCalendar.undated());
        List<String> absurd = new ArrayList<>();
        List<String> high = new ArrayList<>();
        for (int asset = 0; asset < assets.size(); asset++) {
            Rate rate = index.unique(assets.get(asset)).orElse(new Rate(0, false));
            double size = Math.abs(perPeriod(rate));
            double yearly = size * periods.periodsPerYear().orElse(1);
            double risk =
                    Math.max(sample.semiDeviation(asset), sample.internal().typicalSemiDeviation());
            // What the sample itself shows is no slip of the unit.
            if (size <= 2 * Math.abs(sample.mean(asset))) {
                continue;
            }
            if (yearly > HIGHEST_YEARLY || (!rate.yearly() && size > HIGHEST_BESIDE_RISK * risk)) {
                absurd.add(assets.get(asset));
            } else if (!rate.yearly() && yearly > HIGHEST_TYPICAL) {
                high.add(assets.get(asset));
            }
        }
        if (2L * high.size()
                >= assets.stream()
                        .flatMap(asset -> index.unique(asset).stream())
                        .count()) {
            absurd.addAll(high);
        }
        return absurd.stream().findFirst().map(asset -> {
            Rate first = index.find(asset).get(0);
            List<String> others = absurd.subList(1, absurd.size());
            return AccountCode.FORECASTS_ABSURD
                    .of(asset, first.value(), first.yearly(), others)
                    .at(name);
        });
    }
}
