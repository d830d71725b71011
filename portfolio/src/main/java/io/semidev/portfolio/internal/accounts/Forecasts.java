package io.semidev.portfolio.internal.accounts;

import io.semidev.core.Diagnostic;
import io.semidev.core.Sample;
import io.semidev.core.diagnostic.Located;
import io.semidev.core.internal.Checks;
import io.semidev.data.InputException;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.accounts.ForecastTable.Rate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The content of {@link io.semidev.portfolio.mandate.ExpectedReturns}. Immutable. */
public final class Forecasts {
    /** A year. A larger forecast was more likely meant per year, or in percent. */
    private static final double HIGHEST_YEARLY = 1;

    /** In semi-deviations, this is about one standard deviation: a Sharpe ratio of 1 in a single period. */
    private static final double HIGHEST_BESIDE_RISK = 2.5;

    /** A year. Most assets together are not expected to earn this. */
    private static final double HIGHEST_TYPICAL = 0.3;

    private final String name;
    private final BiFunction<List<String>, Consumer<Diagnostic>, Map<String, Rate>> matcher;
    private final Optional<PeriodCalendar> calendar;

    private Forecasts(
            String name,
            BiFunction<List<String>, Consumer<Diagnostic>, Map<String, Rate>> matcher,
            Optional<PeriodCalendar> calendar) {
        this.name = name;
        this.matcher = matcher;
        this.calendar = calendar;
    }

    public static Forecasts of(ForecastTable table) {
        return new Forecasts(table.name(), table::matchedTo, Optional.empty());
    }

    public static Forecasts of(Map<String, Double> perPeriod) {
        Map<String, Rate> rates = new TreeMap<>();
        perPeriod.forEach((asset, value) -> {
            Checks.finite("the expected return of " + asset, value);
            rates.put(asset, new Rate(value, false));
        });
        return new Forecasts(
                "the expected returns", (assets, warnings) -> respelled(rates, assets, warnings), Optional.empty());
    }

    private static Map<String, Rate> respelled(
            Map<String, Rate> rates, List<String> assets, Consumer<Diagnostic> warnings) {
        NameMatch match = new NameMatch(List.copyOf(rates.keySet()), assets);
        match.remark().ifPresent(warnings);
        Map<String, Rate> respelled = new LinkedHashMap<>();
        rates.forEach((asset, rate) -> respelled.putIfAbsent(match.spelling(asset), rate));
        return respelled;
    }

    public Forecasts on(PeriodCalendar next) {
        return new Forecasts(name, matcher, Optional.of(next));
    }

    public boolean hasCalendar() {
        return calendar.isPresent();
    }

    /** The file, for messages. */
    public String name() {
        return name;
    }

    /**
     * The forecast per period of each of the sample's assets, which have these names.
     *
     * @throws InputException if one has none
     */
    public double[] of(Sample sample, List<String> assets, Consumer<Diagnostic> warnings) {
        NameIndex<Rate> index = new NameIndex<>();
        matcher.apply(assets, warnings).forEach(index::add);
        List<String> missing =
                assets.stream().filter(asset -> index.find(asset).size() != 1).toList();
        if (!missing.isEmpty()) {
            throw InputException.of(Located.at(name, AccountCode.FORECASTS_MISSING.of(missing)));
        }
        double periodsPerYear =
                calendar.orElse(PeriodCalendar.undated()).periodsPerYear().orElse(1);
        double[] means = new double[assets.size()];
        List<String> absurd = new ArrayList<>();
        List<String> high = new ArrayList<>();
        for (int asset = 0; asset < means.length; asset++) {
            Rate rate = index.find(assets.get(asset)).get(0);
            means[asset] =
                    rate.yearly() ? calendar.orElse(PeriodCalendar.undated()).perPeriod(rate.value()) : rate.value();
            double size = Math.abs(means[asset]);
            double risk =
                    Math.max(sample.semiDeviation(asset), sample.internal().typicalSemiDeviation());
            // What the sample itself shows is no slip of the unit.
            if (size <= 2 * Math.abs(sample.mean(asset))) {
                continue;
            }
            if (size * periodsPerYear > HIGHEST_YEARLY || (!rate.yearly() && size > HIGHEST_BESIDE_RISK * risk)) {
                absurd.add(assets.get(asset));
            } else if (!rate.yearly() && size * periodsPerYear > HIGHEST_TYPICAL) {
                high.add(assets.get(asset));
            }
        }
        if (2 * high.size() >= assets.size()) {
            absurd.addAll(high);
        }
        if (!absurd.isEmpty()) {
            Rate first = index.find(absurd.get(0)).get(0);
            warnings.accept(Located.at(
                    name,
                    AccountCode.FORECASTS_ABSURD.of(
                            absurd.get(0), first.value(), first.yearly(), absurd.subList(1, absurd.size()))));
        }
        return means;
    }
}
