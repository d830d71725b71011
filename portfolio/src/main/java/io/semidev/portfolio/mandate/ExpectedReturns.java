package io.semidev.portfolio.mandate;

import io.semidev.data.ReadOptions;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.accounts.ForecastTable;
import io.semidev.portfolio.internal.accounts.Forecasts;
import java.nio.file.Path;
import java.util.Map;

/** The user's own forecast of each asset's mean return. Immutable. */
public final class ExpectedReturns {
    private final Forecasts forecasts;

    private ExpectedReturns(Forecasts forecasts) {
        this.forecasts = forecasts;
    }

    /** From fractions per period, by asset. */
    public static ExpectedReturns of(Map<String, Double> perPeriod) {
        return new ExpectedReturns(Forecasts.of(perPeriod));
    }

    /**
     * Reads a table of asset and return. A return is per period, unless its cell ends as {@code 8%/y} does, or its heading says
     * {@code yearly} or {@code annual}.
     *
     * @throws io.semidev.data.InputException if no column is known to hold the returns, or one of its cells is no return
     */
    public static ExpectedReturns read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** The same, where {@link ReadOptions#withValueColumn} names the column of returns. */
    public static ExpectedReturns read(Path file, ReadOptions options) {
        return new ExpectedReturns(Forecasts.of(ForecastTable.read(file, options)));
    }

    /** For returns on this calendar, which yearly figures need. {@link io.semidev.portfolio.Optimizer} takes a table's own if none is given. */
    public ExpectedReturns on(PeriodCalendar calendar) {
        return new ExpectedReturns(forecasts.on(calendar));
    }

    /** For the project's own modules. Not part of the public API. */
    public Forecasts internal() {
        return forecasts;
    }
}
