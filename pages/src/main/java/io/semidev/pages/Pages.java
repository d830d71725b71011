package io.semidev.pages;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Spelling;
import io.semidev.data.Reading;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.orders.OrderList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The pages of {@code semidev solve --out} and {@code semidev backtest --out}, as HTML that loads nothing from elsewhere.
 * Immutable.
 *
 * <pre>{@code
 * Reading reading = ReturnFiles.read(Path.of("prices.csv"));
 * Portfolio portfolio = Optimizer.defaults().optimize(reading.table());
 * OrderList orders = portfolio.orders(100_000, reading.lastPrices());
 * Files.writeString(Path.of("portfolio.html"), Pages.about("prices.csv", reading).of(portfolio, orders));
 * }</pre>
 */
public final class Pages {
    private final Origin origin;
    private final List<Diagnostic> warnings;

    private Pages(Origin origin, List<Diagnostic> warnings) {
        this.origin = origin;
        this.warnings = warnings;
    }

    /** Pages that have the source's name in their title, and say how it was read. */
    public static Pages about(String source, Reading reading) {
        ReturnTable table = reading.table();
        return new Pages(
                new Origin(source, table.periodLabels(), PeriodCalendar.of(table), List.of(reading.summary())),
                reading.diagnostics());
    }

    /** The same for returns that were not read from a file. */
    public static Pages about(String source, ReturnTable returns) {
        return new Pages(new Origin(source, returns.periodLabels(), PeriodCalendar.of(returns), List.of()), List.of());
    }

    /** For a portfolio's yearly mean, in place of what the dates suggest. A backtest brings its own. */
    public Pages withPeriodsPerYear(double periodsPerYear) {
        PeriodCalendar calendar = origin.calendar().withPeriodsPerYear(periodsPerYear);
        return new Pages(new Origin(origin.name(), origin.periods(), calendar, origin.notes()), warnings);
    }

    /**
     * The page of a portfolio that was chosen on this source.
     *
     * @throws IllegalArgumentException if their numbers of periods differ
     */
    public String of(Portfolio portfolio) {
        return page(portfolio, Optional.empty());
    }

    /** The same with the portfolio's orders. */
    public String of(Portfolio portfolio, OrderList orders) {
        return page(portfolio, Optional.of(orders));
    }

    public String of(BacktestResult backtest) {
        return new BacktestPage(new BacktestReport(origin.name(), backtest, remarks(backtest.diagnostics(), List.of())))
                .toHtml();
    }

    private String page(Portfolio portfolio, Optional<OrderList> orders) {
        int sampled = portfolio.problem().sample().periods();
        if (sampled != origin.periods().size()) {
            throw PageCode.PERIODS_DIFFER.refuse(
                    sampled, origin.name(), origin.periods().size());
        }
        Remarks all = remarks(
                portfolio.diagnostics(), orders.map(OrderList::diagnostics).orElse(List.of()));
        return new PortfolioPage(new PortfolioReport(origin, portfolio, orders, all)).toHtml();
    }

    private Remarks remarks(List<Diagnostic> later, List<Diagnostic> last) {
        Set<Diagnostic> all = new LinkedHashSet<>(warnings);
        all.addAll(later);
        all.addAll(last);
        return new Remarks(List.copyOf(all), Spelling.JAVA);
    }
}
