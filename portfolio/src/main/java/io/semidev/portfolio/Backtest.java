package io.semidev.portfolio;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.core.internal.Checks;
import io.semidev.core.internal.Fields;
import io.semidev.data.History;
import io.semidev.data.InputException;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.calendar.CalendarUnit;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.backtest.BacktestCode;
import io.semidev.portfolio.internal.backtest.DecisionTerms;
import io.semidev.portfolio.internal.backtest.Ledger;
import io.semidev.portfolio.internal.backtest.Market;
import io.semidev.portfolio.internal.backtest.Timetable;
import io.semidev.portfolio.internal.backtest.Window;
import io.semidev.portfolio.internal.rules.AssetCosts;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.ExpectedReturns;
import io.semidev.portfolio.mandate.Mandate;
import java.time.LocalDate;
import java.time.Period;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rolling-window test of strategies out of sample. Immutable and thread-safe; results do not depend on the number of
 * threads.
 *
 * <p>Each decision sees one window of periods, cleaned by that window's data alone, and the assets that have no gap in
 * it. A floor or cap that a window cannot meet gives way to the nearest one that it can, and is counted.
 *
 * <p>Money is valued on every date of the source. Read it with {@code ReadOptions.Missing.KEEP}, and the table remembers
 * the dates and prices that its own cleaning left out. A position without a price cannot be traded, and its whole move is
 * booked when the price comes back. One that never comes back becomes cash. See {@link StrategyResult#events()}.
 *
 * <p>Under a mandate, a decision's holdings are the weights as they have drifted. The first purchase is free of the turnover
 * limit, the penalty and costs, unless the mandate has holdings. Limits that conflict in one window give way, and are counted
 * and named. A benchmark shapes the decisions; the returns earned stay the assets' own. Each decision uses the latest snapshot of
 * dated groups and forecasts that is known at the end of its window.
 */
public final class Backtest {
    /** Receives progress, one call at a time, from any thread. */
    @FunctionalInterface
    public interface Listener {
        void windowsDone(int done, int total);
    }

    /** The paper tests on the last 90 periods; a short table keeps two thirds for the window instead. */
    private static final int DEFAULT_TEST_PERIODS = 90;

    /** The length of the window or else of the test: a time if there is one, and otherwise a number of periods. */
    record Split(boolean isWindow, int periods, @Nullable Period time) {
        int window(int all, PeriodCalendar calendar) {
            int length = time == null ? periods : calendar.periodsIn(time);
            return isWindow ? length : all - length;
        }
    }

    /** Says whether to trade before a period of the table, which is so many after the first of the test. */
    interface Schedule {
        boolean tradesBefore(PeriodCalendar calendar, int period, int sinceStart);
    }

    static final class Plan extends Fields<Plan> {
        Optimizer optimizer = Optimizer.defaults();
        List<Strategy> strategies = List.of();
        Map<Strategy, RadiusRule> rules = Map.of(
                Strategy.RWPI,
                RadiusRule.rwpi(),
                Strategy.CV,
                RadiusRule.crossValidation(),
                Strategy.L1,
                RadiusRule.crossValidation(),
                Strategy.SAA,
                RadiusRule.fixed(0));

        /** Null for the default. */
        @Nullable
        Split split;

        Schedule schedule = (calendar, period, sinceStart) -> true;
        String rebalancing = "every period";
        OptionalDouble periodsPerYear = OptionalDouble.empty();
        double cost;
        Optional<String> costColumn = Optional.empty();
        double borrowCost;
        boolean dropsPeriods;
        long seed = 1;
        Listener listener = (done, total) -> {};

        AssetCosts costs(Universe known) {
            return costColumn.map(known::costs).orElse(AssetCosts.uniform(cost));
        }

        List<Strategy> strategies() {
            if (!strategies.isEmpty()) {
                return strategies;
            }
            return optimizer.suitsRwpi() && optimizer.mandate().cashRate().isEmpty()
                    ? List.of(Strategy.RWPI, Strategy.CV, Strategy.SAA, Strategy.EQUAL)
                    : List.of(Strategy.CV, Strategy.SAA, Strategy.EQUAL);
        }
    }

    private final Plan plan;

    private Backtest(Plan plan) {
        this.plan = plan;
    }

    /** Tests rwpi, cv, saa and equal with all of this optimizer's choices but its radius. The l1 norm, short positions and cash leave out rwpi.
     *
     * @throws IllegalArgumentException if its mandate has expected returns without dates
     */
    public static Backtest of(Optimizer optimizer) {
        if (!optimizer.mandate().expectedReturns().map(ExpectedReturns::isDated).orElse(true)) {
            throw BacktestCode.FORECASTS_LOOK_AHEAD.refuse();
        }
        return new Backtest(new Plan().with(first -> first.optimizer = optimizer));
    }

    /** Estimates on this many periods and tests on all that follow. Replaces {@link #withTestPeriods}. */
    public Backtest withWindow(int window) {
        return changed(next -> next.split = new Split(true, window, null));
    }

    /** The same with so many years and months' worth of periods. */
    public Backtest withWindow(Period window) {
        return changed(next -> next.split = new Split(true, 0, Objects.requireNonNull(window, "window")));
    }

    /** Tests on this many last periods; the window is the rest. Replaces {@link #withWindow}. */
    public Backtest withTestPeriods(int testPeriods) {
        return changed(next -> next.split = new Split(false, testPeriods, null));
    }

    /** The same with so many years and months' worth of periods. */
    public Backtest withTestPeriods(Period test) {
        return changed(next -> next.split = new Split(false, 0, Objects.requireNonNull(test, "test")));
    }

    /** For a table without dates, or in place of what {@link PeriodCalendar#of(List)} finds. */
    public Backtest withPeriodsPerYear(double periods) {
        // A bad number is refused here rather than in the run.
        PeriodCalendar.undated().withPeriodsPerYear(periods);
        return changed(next -> next.periodsPerYear = OptionalDouble.of(periods));
    }

    public Backtest withStrategies(List<Strategy> strategies) {
        if (strategies.isEmpty()) {
            throw BacktestCode.NO_STRATEGY.refuse();
        }
        return changed(next -> next.strategies = List.copyOf(new LinkedHashSet<>(strategies)));
    }

    public Backtest withRwpi(Rwpi rule) {
        return withRule(Strategy.RWPI, rule);
    }

    /** The rule of both {@link Strategy#CV} and {@link Strategy#L1}. */
    public Backtest withCrossValidation(CrossValidation rule) {
        return withRule(Strategy.CV, rule).withRule(Strategy.L1, rule);
    }

    /** Sets the radius of {@link Strategy#FIXED}, which must also be among the strategies to run. */
    public Backtest withFixedRadius(double radius) {
        return withRule(Strategy.FIXED, RadiusRule.fixed(radius));
    }

    private Backtest withRule(Strategy strategy, RadiusRule rule) {
        Map<Strategy, RadiusRule> rules = new EnumMap<>(plan.rules);
        rules.put(strategy, Objects.requireNonNull(rule, "rule"));
        return changed(next -> next.rules = rules);
    }

    /** Trades every so many periods, and lets the weights drift with the returns in between. */
    public Backtest withRebalance(int periods) {
        if (periods < 1) {
            throw BacktestCode.BAD_REBALANCE.refuse(periods);
        }
        return changed(next -> {
            next.schedule = (calendar, period, sinceStart) -> sinceStart % periods == 0;
            next.rebalancing = periods == 1 ? "every period" : "every " + periods + " periods";
        });
    }

    /** Trades before the first test period, and before each whose date begins a new unit. The table must have dates. */
    public Backtest withRebalance(CalendarUnit unit) {
        Objects.requireNonNull(unit, "unit");
        return changed(next -> {
            next.schedule = (calendar, period, sinceStart) -> calendar.begins(unit, period) || sinceStart == 0;
            next.rebalancing = unit.name().toLowerCase(Locale.ROOT);
        });
    }

    /** Charges this fraction of every amount bought or sold after the first purchase, or from given holdings. Cash pays none. */
    public Backtest withCost(double cost) {

        AssetCosts.check(cost);
        return changed(next -> {
            next.cost = cost;
            next.costColumn = Optional.empty();
        });
    }

    /** The same with each asset's own cost, from this column of the mandate's groups. */
    public Backtest withCost(String column) {
        return changed(next -> {
            next.cost = 0;
            next.costColumn = Optional.of(column);
        });
    }

    /** Charges this fraction of the short positions in every period. {@link PeriodCalendar#perPeriod} converts a yearly rate. */
    public Backtest withBorrowCost(double perPeriod) {
        Checks.amount("the cost of borrowing", perPeriod);
        return changed(next -> next.borrowCost = perPeriod);
    }

    /** Has each window leave out its periods with gaps, rather than its assets with gaps, unless that would take over half of them. */
    public Backtest withDroppedPeriods() {
        return changed(next -> next.dropsPeriods = true);
    }

    /** Seeds the bootstrap behind the p-values. */
    public Backtest withSeed(long seed) {
        return changed(next -> next.seed = seed);
    }

    public Backtest withListener(Listener listener) {
        return changed(next -> next.listener = Objects.requireNonNull(listener, "listener"));
    }

    /**
     * The periods that come before the test.
     *
     * @throws IllegalArgumentException if they, or those that follow, are fewer than 2
     */
    public int windowOn(ReturnTable returns) {
        return window(returns.history().labels().size(), calendarOn(returns));
    }

    /** The calendar by which decisions are made, for turning yearly rates into rates per period. It rests on the first window. */
    public PeriodCalendar calendarOn(ReturnTable returns) {
        return timetable(returns.history()).forDecisions();
    }

    private Timetable timetable(History history) {
        PeriodCalendar found = PeriodCalendar.of(history);
        PeriodCalendar calendar =
                plan.periodsPerYear.isPresent() ? found.withPeriodsPerYear(plan.periodsPerYear.getAsDouble()) : found;
        List<LocalDate> dates = calendar.dates();
        Period span = plan.split != null && plan.split.isWindow ? plan.split.time : null;
        int lead = span != null && !dates.isEmpty()
                ? (int) dates.stream()
                        .takeWhile(dates.get(0).plus(span)::isAfter)
                        .count()
                : window(history.labels().size(), calendar);
        return new Timetable(history, calendar, plan.periodsPerYear.isPresent(), lead);
    }

    private int window(int periods, PeriodCalendar calendar) {
        int window = plan.split != null
                ? plan.split.window(periods, calendar)
                : periods - Math.max(2, Math.min(DEFAULT_TEST_PERIODS, periods / 3));
        if (window < 2 || periods - window < 2) {
            throw BacktestCode.BAD_SPLIT.refuse(periods, window, periods - window);
        }
        return window;
    }

    /**
     * Runs the test. The table may have gaps.
     *
     * @throws InfeasibleException if the cap and the rules conflict even with all the assets at hand
     * @throws IllegalArgumentException if the window or the test is shorter than 2 periods, or a window has no complete
     *     asset
     */
    public BacktestResult run(ReturnTable returns) {
        History history = returns.history();
        int periods = history.labels().size();
        Timetable timetable = timetable(history);
        PeriodCalendar calendar = timetable.forDecisions();
        int window = window(periods, calendar);
        if (plan.strategies.contains(Strategy.FIXED) && !plan.rules.containsKey(Strategy.FIXED)) {
            throw BacktestCode.FIXED_NEEDS_RADIUS.refuse();
        }
        Mandate mandate = plan.optimizer.onCalendar(() -> calendar).mandate();
        List<String> labels = history.labels();
        requireSnapshots(mandate, labels, window, calendar);
        Universe universe = new Universe(mandate.asOf(labels.subList(0, window)), returns.assetNames());
        int[] scheduled = IntStream.range(0, periods - window)
                .filter(period -> plan.schedule.tradesBefore(calendar, window + period, period))
                .toArray();
        List<Diagnostic> said = universe.warnings();
        try {
            Market market =
                    new Market(history, universe, calendar.dates(), plan.dropsPeriods || history.dropsPeriods());
            int[] trades = market.whenOpen(scheduled, window);
            if (mandate.expectedReturns().isPresent()) {
                Window first = market.window(0, window, universe.choices(null));
                if (first.assets().length > 0) {
                    universe.checkForecasts(first.returns().get(), universe.namesOf(first.assets()));
                }
            }
            DecisionTerms terms =
                    new DecisionTerms(mandate, universe, trades, labels.subList(window - 1, periods), plan::costs);
            // The refusal of a doubt carries the other warnings itself.
            said = List.of();
            InputException.unlessAccepted(terms.warnings(), plan.optimizer.accepted());
            said = terms.warnings();
            RollingWindows windows = new RollingWindows(plan, market, terms, window, trades);
            List<Ledger> ledgers = windows.run();
            PeriodCalendar yearly = timetable.forFigures(window);
            return new BacktestResult(plan, yearly, market, terms, window, ledgers, windows.cleanedWindows());
        } catch (RuntimeException e) {
            throw Refusals.after(said, e);
        }
    }

    /** Refuses a test that would begin before its first snapshot, and says how to begin later. */
    private void requireSnapshots(Mandate mandate, List<String> labels, int window, PeriodCalendar calendar) {
        if (!mandate.isDated() || calendar.dates().isEmpty()) {
            return;
        }
        int late = (int) labels.stream()
                .skip(window - 1L)
                .takeWhile(label -> !mandate.hasSnapshotsAt(label))
                .count();
        int left = labels.size() - window - late;
        if (late > 0 && left >= 2) {
            boolean slides = plan.split != null && plan.split.isWindow;
            throw InputException.of(BacktestCode.TEST_BEFORE_SNAPSHOTS.of(
                    labels.get(window - 1), labels.get(window - 1 + late), slides, labels.get(late), left));
        } else if (late > 0) {
            throw InputException.of(BacktestCode.SNAPSHOTS_TOO_LATE.of(labels.get(labels.size() - 1)));
        }
    }

    private Backtest changed(Consumer<Plan> change) {
        return new Backtest(plan.with(change));
    }
}
