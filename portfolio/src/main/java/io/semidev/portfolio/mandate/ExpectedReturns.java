package io.semidev.portfolio.mandate;

import io.semidev.core.Diagnostic;
import io.semidev.core.Sample;
import io.semidev.core.diagnostic.Located;
import io.semidev.core.internal.Checks;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.accounts.ForecastTable;
import io.semidev.data.accounts.ForecastTable.Rate;
import io.semidev.data.accounts.NameIndex;
import io.semidev.data.accounts.NameMatch;
import io.semidev.portfolio.calendar.PeriodCalendar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The user's own forecast of each asset's mean return. Immutable. */
public final class ExpectedReturns {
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

    private ExpectedReturns(String name, Rates rates, Optional<PeriodCalendar> calendar) {
        this.name = name;
        this.rates = rates;
        this.calendar = calendar;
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
        return new ExpectedReturns("the expected returns", rates, Optional.empty());
    }

    /**
     * Reads a table of asset and return. A return is per period, unless its cell ends as {@code 8%/y} does, or its heading says
     * {@code yearly} or {@code annual}.
     *
     * @throws InputException if no column is known to hold the returns, or one of its cells is no return
     */
    public static ExpectedReturns read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** The same, where {@link ReadOptions#withValueColumn} names the column of returns. */
    public static ExpectedReturns read(Path file, ReadOptions options) {
        ForecastTable table = ForecastTable.read(file, options);
        return new ExpectedReturns(table.name(), table::matchedTo, Optional.empty());
    }

    /** For returns on this calendar, which yearly figures need. {@link io.semidev.portfolio.Optimizer} takes a table's own if none is given. */
    public ExpectedReturns on(PeriodCalendar periods) {
        return new ExpectedReturns(name, rates, Optional.of(periods));
    }

    public boolean hasCalendar() {
        return calendar.isPresent();
    }

    /** The file, for messages. */
    public String name() {
        return name;
    }

    /**
     * The forecast per period of each of the sample's assets, which have these names. One that looks like a slip of the unit is doubted.
     *
     * @throws InputException if an asset has none
     */
    public double[] means(Sample sample, List<String> assets, Consumer<Diagnostic> warnings) {
        NameIndex<Rate> index = new NameIndex<>();
        rates.matchedTo(assets, warnings).forEach(index::add);
        List<String> missing =
                assets.stream().filter(asset -> index.unique(asset).isEmpty()).toList();
        if (!missing.isEmpty()) {
            throw InputException.of(Located.at(name, AccountCode.FORECASTS_MISSING.of(missing)));
        }
        PeriodCalendar periods = calendar.orElse(PeriodCalendar.undated());
        double[] means = new double[assets.size()];
        List<String> absurd = new ArrayList<>();
        List<String> high = new ArrayList<>();
        for (int asset = 0; asset < means.length; asset++) {
            Rate rate = index.find(assets.get(asset)).get(0);
            means[asset] = rate.yearly() ? periods.perPeriod(rate.value()) : rate.value();
            double size = Math.abs(means[asset]);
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
        if (2 * high.size() >= assets.size()) {
            absurd.addAll(high);
        }
        if (!absurd.isEmpty()) {
            Rate first = index.find(absurd.get(0)).get(0);
            List<String> others = absurd.subList(1, absurd.size());
            warnings.accept(Located.at(
                    name, AccountCode.FORECASTS_ABSURD.of(absurd.get(0), first.value(), first.yearly(), others)));
        }
        return means;
    }
}
