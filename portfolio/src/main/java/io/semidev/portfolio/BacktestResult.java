package io.semidev.portfolio;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Wording;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.backtest.BacktestCode;
import io.semidev.portfolio.internal.backtest.Decision;
import io.semidev.portfolio.internal.backtest.DecisionTerms;
import io.semidev.portfolio.internal.backtest.Ledger;
import io.semidev.portfolio.internal.backtest.Market;
import io.semidev.portfolio.mandate.Groups;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The outcome of a {@link Backtest}. Immutable. */
public final class BacktestResult {
    /** The longest window that is suggested in place of the default one, in months. */
    private static final int SUGGESTED_WINDOW = 36;

    /** Five-fold cross-validation needs this many periods. */
    private static final int LEAST_SUGGESTED_WINDOW = 10;

    private static final int MONTHS = 12;

    private final Backtest.Plan plan;
    private final int window;
    private final List<String> assetNames;
    private final List<String> periodLabels;
    private final PeriodCalendar calendar;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<Strategy, StrategyResult> strategies = new LinkedHashMap<>();
    private final Optional<Benchmark> benchmark;

    /** By the test period from which they were in force. */
    private final NavigableMap<Integer, Groups> groups;

    /** The mandate's benchmark, and how it did over the test periods. A move across a gap is booked when its price comes back. */
    public record Benchmark(String name, TrackRecord track) {}

    BacktestResult(
            Backtest.Plan plan,
            PeriodCalendar calendar,
            Market market,
            DecisionTerms terms,
            int window,
            List<Ledger> ledgers,
            long cleanedWindows) {
        this.plan = plan;
        this.window = window;
        this.calendar = calendar;
        assetNames = market.universe.assets;
        periodLabels = List.copyOf(market.labels().subList(window, market.periods()));
        groups = terms.groups;
        Market.Tracked tracked = market.benchmarkFrom(window);
        TrackRecord.Setting setting = new TrackRecord.Setting(calendar, window, riskFree(), tracked);
        for (Strategy strategy : plan.strategies()) {
            strategies.put(strategy, new StrategyResult(ledgers.get(strategies.size()), setting, plan.seed));
        }
        benchmark = Optional.ofNullable(tracked)
                .map(index -> new Benchmark(
                        index.name(),
                        new TrackRecord(index.moves(), new double[testPeriods()], testPeriods(), setting)));

        warnings.addAll(terms.warnings());
        if (cleanedWindows > 0) {
            warnings.add(BacktestCode.WINDOWS_CLEANED.of(cleanedWindows));
        }
        if (plan.split == null && testPeriods() < calendar.periodsPerYear().orElse(0)) {
            warnings.add(shortTest(market.periods()));
        }
        strategies.forEach((strategy, result) -> warnOfExceptions(strategy.label(), result));
    }

    /** Suggests a window of about half the table, in round terms. */
    private Diagnostic shortTest(int periods) {
        double perYear = calendar.periodsPerYear().orElseThrow();
        int months = (int) Math.min(SUGGESTED_WINDOW, Math.rint(MONTHS * periods / perYear / 2));
        boolean inPeriods = months <= 1 || calendar.periodsIn(Period.ofMonths(months)) < LEAST_SUGGESTED_WINDOW;
        Diagnostic time = months >= MONTHS
                ? BacktestCode.WINDOW_OF_YEARS.of(months / MONTHS)
                : BacktestCode.WINDOW_OF_MONTHS.of(months);
        return BacktestCode.SHORT_DEFAULT_TEST.of(
                testPeriods(),
                inPeriods ? BacktestCode.WINDOW_OF_PERIODS.of(Math.max(2, periods / 2)) : time,
                !inPeriods && perYear > MONTHS && !calendar.dates().isEmpty());
    }

    /** The number of periods that each decision saw. */
    public int window() {
        return window;
    }

    public int testPeriods() {
        return periodLabels.size();
    }

    /** The labels of the test periods. */
    public List<String> periodLabels() {
        return periodLabels;
    }

    /** The table's assets, without a benchmark, and then any cash. */
    public List<String> assetNames() {
        return assetNames;
    }

    /** In the order in which the strategies were given. */
    public Map<Strategy, StrategyResult> strategies() {
        return Collections.unmodifiableMap(strategies);
    }

    public Optional<Benchmark> benchmark() {
        return benchmark;
    }

    /** Of all the periods, the first window included. Its year is that of the yearly figures. */
    public PeriodCalendar calendar() {
        return calendar;
    }

    /** The rate per period behind the yearly Sharpe and Sortino ratios. */
    public double riskFree() {
        return plan.optimizer.objective().riskFree();
    }

    /** The optimizer of every decision, but for its radius. */
    public Optimizer optimizer() {
        return plan.optimizer;
    }

    /** How often the strategies traded, in words. */
    public String rebalancing() {
        return plan.rebalancing;
    }

    /** Of each amount that was traded. */
    public double cost() {
        return plan.cost;
    }

    /** The column of the groups that gave each asset its own cost instead. */
    public Optional<String> costColumn() {
        return plan.costColumn;
    }

    /** The groups of the decision in force in a test period, under the source's names. */
    public Groups groups(int testPeriod) {
        return Objects.requireNonNull(groups.floorEntry(testPeriod)).getValue();
    }

    /** Of the short positions, per period. */
    public double borrowCost() {
        return plan.borrowCost;
    }

    /** One sentence for each kind of exception that a strategy met. */
    public List<String> warnings() {
        return Wording.messages(diagnostics());
    }

    /** The warnings as data. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(warnings);
    }

    private void warnOfExceptions(String strategy, StrategyResult result) {
        result.ruinedIn().ifPresent(period -> warnings.add(BacktestCode.RUINED.of(strategy, period)));
        if (result.relaxedWindows() > 0) {
            warnings.add(BacktestCode.WINDOWS_RELAXED.of(strategy, result.relaxedWindows()));
        }
        Map<String, List<Diagnostic>> conflicts = result.ledger.conflicts;
        if (!conflicts.isEmpty()) {
            var first = conflicts.entrySet().iterator().next();
            warnings.add(
                    BacktestCode.WINDOWS_IN_CONFLICT.of(strategy, conflicts.size(), first.getKey(), first.getValue()));
        }
        if (result.flatWindows() > 0) {
            warnings.add(
                    BacktestCode.WINDOWS_FLAT.of(strategy, result.flatWindows(), AllocationCode.ON_FLAT_MODELS.of()));
        }
        long unsolved =
                result.ledger.decisions.stream().filter(Decision::isUnsolved).count();
        if (result.uncertifiedWindows() > unsolved) {
            warnings.add(BacktestCode.WINDOWS_UNCERTIFIED.of(strategy, result.uncertifiedWindows() - unsolved));
        }
        if (unsolved > 0) {
            warnings.add(BacktestCode.WINDOWS_UNSOLVED.of(strategy, unsolved));
        }
        Map<Boolean, List<PositionEvent>> byGap = result.events().stream()
                .collect(Collectors.partitioningBy(event -> event.kind() == PositionEvent.Kind.GAP));
        List<PositionEvent> gaps = byGap.getOrDefault(true, List.of());
        if (!gaps.isEmpty()) {
            warnings.add(BacktestCode.HELD_ACROSS_GAPS.of(strategy, gaps.size(), assetsOf(gaps)));
        }
        List<PositionEvent> exits = byGap.getOrDefault(false, List.of());
        if (!exits.isEmpty()) {
            warnings.add(BacktestCode.HELD_ASSETS_LEFT.of(
                    strategy,
                    assetsOf(exits),
                    exits.stream().anyMatch(event -> event.kind() == PositionEvent.Kind.LAST_PRICE)));
        }
    }

    private static List<String> assetsOf(List<PositionEvent> events) {
        return events.stream().map(PositionEvent::asset).distinct().toList();
    }
}
