package io.semidev.pages;

import io.semidev.core.diagnostic.Printable;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.PositionEvent;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.StrategyResult;
import io.semidev.reports.render.Escape;
import io.semidev.reports.render.Json;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A backtest in every format. Its p-values take a bootstrap each, so they are found once. */
public final class BacktestReport implements Report {
    final String source;
    final BacktestResult result;
    final Remarks remarks;
    final List<Track> strategies;
    final Optional<Track> benchmark;
    private final BacktestTables tables = new BacktestTables(this);

    public BacktestReport(String source, BacktestResult result, Remarks remarks) {
        this.source = source;
        this.result = result;
        this.remarks = remarks;
        strategies = result.strategies().entrySet().stream()
                .map(entry -> track(entry.getKey(), entry.getValue(), result))
                .toList();
        benchmark = result.benchmark().map(index -> new Track(index.name(), index.track(), Map.of()));
    }

    private static Track track(Strategy strategy, StrategyResult own, BacktestResult all) {
        Map<String, Double> pValues = new LinkedHashMap<>();
        for (Strategy baseline : Track.BASELINES) {
            StrategyResult other = all.strategies().get(baseline);
            if (other != null && baseline != strategy) {
                pValues.put(baseline.label(), own.sharpePValue(other));
            }
        }
        return new Track(strategy.label(), own, pValues);
    }

    /** The strategies, and then the benchmark. */
    List<Track> withBenchmark() {
        return Stream.concat(strategies.stream(), benchmark.stream()).toList();
    }

    boolean isDated() {
        return !result.calendar().dates().isEmpty();
    }

    String scope() {
        List<String> periods = result.periodLabels();
        StringBuilder ruins = new StringBuilder();
        strategies.forEach(track -> track.decisions()
                .ruinedIn()
                .ifPresent(period -> ruins.append("; " + track.name() + " was ruined in " + period)));
        return source + ": " + periods.size() + " test periods, " + periods.get(0) + " to "
                + periods.get(periods.size() - 1) + ", on a rolling window of " + result.window() + ", in the "
                + Remarks.label(result.optimizer().model()) + " model" + ruins;
    }

    @Override
    public String toTerminal() {
        return text(Printable::of, Table::toTerminal);
    }

    private String text(UnaryOperator<String> escape, Function<Table, String> format) {
        return escape.apply(scope()) + "\n"
                + tables.all().stream()
                        .map(part -> "\n" + format.apply(part.table()) + "\n" + part.legend() + "\n")
                        .collect(Collectors.joining());
    }

    @Override
    public String toCsv() {
        return TableBuilder.csv(withBenchmark().stream().map(this::row).toList());
    }

    private Map<String, Object> row(Track track) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("strategy", track.label()));
        row.putAll(track.criteria());
        Track.BASELINES.forEach(baseline -> row.put("p_" + baseline.label(), track.pValue(baseline)));
        annual(track).forEach((name, value) -> row.put("annual_" + name, value));
        return row;
    }

    @Override
    public String toJson() {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (Track track : strategies) {
            Map<String, @Nullable Object> fields = figures(track);
            fields.put("sharpePValues", track.pValues());
            StrategyResult decisions = track.decisions();
            fields.put("costsPaid", Arrays.stream(decisions.fees()).sum());
            fields.put("ruinedIn", decisions.ruinedIn().orElse(null));
            fields.put("relaxedWindows", decisions.relaxedWindows());
            fields.put("conflictingWindows", decisions.conflicts().size());
            fields.put("flatWindows", decisions.flatWindows());
            fields.put("uncertifiedWindows", decisions.uncertifiedWindows());
            fields.put("missingReturns", decisions.missingReturns());
            fields.put(
                    "events",
                    decisions.events().stream().map(BacktestReport::fields).toList());
            byName.put(track.name(), fields);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", Remarks.label(result.optimizer().model()));
        json.put("window", result.window());
        json.put("testPeriods", result.testPeriods());
        json.put("periodsPerYear", Json.plain(result.calendar().periodsPerYear().orElse(Double.NaN)));
        json.put("riskFree", result.riskFree());
        json.put("strategies", byName);
        benchmark.ifPresent(index -> {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>(Map.of("name", index.name()));
            fields.putAll(figures(index));
            json.put("benchmark", fields);
        });
        remarks.addTo(json);
        return Json.pretty(json);
    }

    private static Map<String, Object> fields(PositionEvent event) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", Remarks.label(event.kind()));
        fields.put("asset", event.asset());
        fields.put("lastPriced", event.lastPriced());
        fields.put("booked", event.booked());
        fields.put("weight", event.weight());
        fields.put("move", event.move());
        return fields;
    }

    private Map<String, @Nullable Object> figures(Track track) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(track.criteria());
        putTracking(
                fields, track, track.record().trackingError(), track.record().informationRatio());
        Map<String, Double> annual = annual(track);
        fields.put("annual", annual.isEmpty() ? null : annual);
        fields.put("returnsByYear", track.record().returnsByYear());
        return fields;
    }

    /** Empty if the periods per year are unknown. */
    private Map<String, Double> annual(Track track) {
        Map<String, Double> annual = new LinkedHashMap<>();
        track.record().annual().ifPresent(figures -> {
            annual.put("return", figures.compoundReturn());
            annual.put("volatility", figures.volatility());
            annual.put("sharpe", figures.sharpe());
            annual.put("sortino", figures.sortino());
            annual.put("turnover", figures.turnover());
            putTracking(annual, track, figures.trackingError(), figures.informationRatio());
        });
        return annual;
    }

    /** The benchmark itself has no such figures. */
    private void putTracking(Map<String, ? super Double> fields, Track track, double error, double ratio) {
        if (benchmark.isPresent() && track.record() instanceof StrategyResult) {
            fields.put("trackingError", error);
            fields.put("informationRatio", ratio);
        }
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        List<Track> all = withBenchmark();
        List<double[]> returns =
                all.stream().map(track -> track.record().returns()).toList();
        files.put("returns.csv", byPeriod(all.stream().map(Track::label).toList(), period -> returns.stream()
                .mapToDouble(earned -> earned[period])
                .toArray()));
        for (Track track : strategies) {
            files.put("weights-" + track.name() + ".csv", byPeriod(result.assetNames(), track.decisions()::weights));
        }
        if (isDated()) {
            files.put("years.csv", tables.byYear(Numbers::exact).toCsv());
        }
        files.put("events.csv", tables.events(Integer.MAX_VALUE, Numbers::exact).toCsv());
        files.put("backtest.md", text(Escape::markdown, Table::toMarkdown));
        files.put("backtest.tex", tables.perPeriod().toLatex());
        files.put("backtest.html", new BacktestPage(this).toHtml());
        return files;
    }

    private String byPeriod(List<String> columns, IntFunction<double[]> values) {
        Table table = new Table().text("period").numbers(columns.toArray(String[]::new));
        for (int period = 0; period < result.testPeriods(); period++) {
            List<String> cells = new ArrayList<>(List.of(result.periodLabels().get(period)));
            Arrays.stream(values.apply(period)).forEach(value -> cells.add(Numbers.exact(value)));
            table.add(cells);
        }
        return table.toCsv();
    }
}
