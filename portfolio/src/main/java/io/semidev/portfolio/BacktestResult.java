package io.semidev.portfolio;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.History;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.backtest.BacktestCode;
import io.semidev.portfolio.internal.backtest.Decision;
import io.semidev.portfolio.internal.backtest.DecisionTerms;
import io.semidev.portfolio.internal.backtest.Ledger;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Groups;
import java.time.Period;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    private final double riskFree;
    private final List<Diagnostic> generalWarnings;
    private final Map<Strategy, StrategyResult> strategies = new LinkedHashMap<>();
    private final Optional<Benchmark> benchmark;

    /** By the test period from which they were in force. */
    private final NavigableMap<Integer, Groups> groups = new TreeMap<>();

    /** The mandate's benchmark, and how it did over the test periods. A move across a gap is booked when its price comes back. */
    public record Benchmark(String name, TrackRecord track) {}

    BacktestResult(
            Backtest.Plan plan,
            ReturnTable returns,
            PeriodCalendar calendar,
            Universe universe,
            DecisionTerms terms,
            int[] trades,
            int window,
            List<Ledger> ledgers,
            long cleanedWindows) {
        History history = returns.history();
        this.plan = plan;
        this.window = window;
        this.assetNames = universe.assets;
        this.periodLabels =
                List.copyOf(history.labels().subList(window, history.labels().size()));
        this.calendar = calendar;
        this.riskFree = plan.optimizer.objective().riskFree();
        this.generalWarnings = new ArrayList<>(terms.warnings());
        groups.put(0, universe.mandate.groups());
        IntStream.range(0, trades.length)
                .forEach(index ->
                        groups.put(trades[index], terms.universe(index).mandate.groups()));
        TrackRecord.Tracked tracked = universe.benchmark == Universe.NO_BENCHMARK ? null : tracked(history, universe);
        TrackRecord.Setting setting = new TrackRecord.Setting(calendar, window, riskFree, tracked);
        for (Strategy strategy : plan.strategies()) {
            strategies.put(strategy, new StrategyResult(ledgers.get(strategies.size()), setting, plan.seed));
        }
        benchmark = tracked == null
                ? Optional.empty()
                : Optional.of(new Benchmark(
                        returns.assetNames().get(universe.benchmark),
                        new TrackRecord(tracked.moves(), new double[testPeriods()], testPeriods(), setting)));
        if (cleanedWindows > 0) {
            generalWarnings.add(BacktestCode.WINDOWS_CLEANED.of(cleanedWindows));
        }
        if (plan.window.isEmpty() && testPeriods() < calendar.periodsPerYear().orElse(0)) {
            generalWarnings.add(shortTest(history.labels().size()));
        }
    }

    private TrackRecord.Tracked tracked(History history, Universe universe) {
        double[] moves = new double[testPeriods()];
        BitSet unmatched = new BitSet();
        for (int step = 0; step < moves.length; step++) {
            int period = window + step;
            moves[step] = history.move(period, universe.benchmark);
            unmatched.set(
                    step,
                    !history.hasPrice(period, universe.benchmark)
                            || IntStream.range(0, assetNames.size())
                                    .filter(asset -> asset != universe.cashAsset)
                                    .noneMatch(asset -> history.hasPrice(period, universe.column(asset))));
        }
        return new TrackRecord.Tracked(moves, unmatched);
    }

    /** Suggests a window of about half the table, in round terms. */
    private Diagnostic shortTest(int periods) {
        double perYear = calendar.periodsPerYear().orElseThrow();
        int months = (int) Math.min(SUGGESTED_WINDOW, Math.rint(MONTHS * periods / perYear / 2));
        if (months <= 1 || calendar.periodsIn(Period.ofMonths(months)) < LEAST_SUGGESTED_WINDOW) {
            return BacktestCode.SHORT_DEFAULT_TEST.of(
                    testPeriods(), BacktestCode.WINDOW_OF_PERIODS.of(Math.max(2, periods / 2)), false);
        }
        return BacktestCode.SHORT_DEFAULT_TEST.of(
                testPeriods(),
                months >= MONTHS
                        ? BacktestCode.WINDOW_OF_YEARS.of(months / MONTHS)
                        : BacktestCode.WINDOW_OF_MONTHS.of(months),
                perYear > MONTHS && !calendar.dates().isEmpty());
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
        return riskFree;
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
        List<Diagnostic> warnings = new ArrayList<>(generalWarnings);
        strategies.forEach((strategy, result) -> warnings.addAll(exceptionsOf(strategy.label(), result)));
        return List.copyOf(warnings);
    }

    private static List<Diagnostic> exceptionsOf(String strategy, StrategyResult result) {
        List<Diagnostic> met = new ArrayList<>();
        result.ruinedIn().ifPresent(period -> met.add(BacktestCode.RUINED.of(strategy, period)));
        if (result.relaxedWindows() > 0) {
            met.add(BacktestCode.WINDOWS_RELAXED.of(strategy, result.relaxedWindows()));
        }
        Map<String, List<Diagnostic>> conflicts = result.ledger.conflicts;
        conflicts.entrySet().stream()
                .findFirst()
                .ifPresent(first -> met.add(BacktestCode.WINDOWS_IN_CONFLICT.of(
                        strategy, conflicts.size(), first.getKey(), first.getValue())));
        if (result.flatWindows() > 0) {
            met.add(BacktestCode.WINDOWS_FLAT.of(strategy, result.flatWindows(), AllocationCode.ON_FLAT_MODELS.of()));
        }
        long unsolved =
                result.ledger.decisions.stream().filter(Decision::isUnsolved).count();
        if (result.uncertifiedWindows() > unsolved) {
            met.add(BacktestCode.WINDOWS_UNCERTIFIED.of(strategy, result.uncertifiedWindows() - unsolved));
        }
        if (unsolved > 0) {
            met.add(BacktestCode.WINDOWS_UNSOLVED.of(strategy, unsolved));
        }
        Map<Boolean, List<PositionEvent>> byGap = result.events().stream()
                .collect(Collectors.partitioningBy(event -> event.kind() == PositionEvent.Kind.GAP));
        List<PositionEvent> gaps = byGap.getOrDefault(true, List.of());
        if (!gaps.isEmpty()) {
            met.add(BacktestCode.HELD_ACROSS_GAPS.of(strategy, gaps.size(), assetsOf(gaps)));
        }
        List<PositionEvent> exits = byGap.getOrDefault(false, List.of());
        if (!exits.isEmpty()) {
            met.add(BacktestCode.HELD_ASSETS_LEFT.of(
                    strategy,
                    assetsOf(exits),
                    exits.stream().anyMatch(event -> event.kind() == PositionEvent.Kind.LAST_PRICE)));
        }
        return met;
    }

    private static List<String> assetsOf(List<PositionEvent> events) {
        return events.stream().map(PositionEvent::asset).distinct().toList();
    }
}
