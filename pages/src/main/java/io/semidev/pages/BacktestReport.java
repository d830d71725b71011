package io.semidev.pages;

import io.semidev.core.diagnostic.Printable;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.PositionEvent;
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
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A backtest in every format. */
public final class BacktestReport implements Report {
    private final BacktestView view;
    private final BacktestTables tables;

    public BacktestReport(String source, BacktestResult result, Remarks remarks) {
        this.view = new BacktestView(source, result, remarks);
        this.tables = new BacktestTables(view);
    }

    @Override
    public String toTerminal() {
        return text(Printable::of, Table::toTerminal);
    }

    private String text(UnaryOperator<String> escape, Function<Table, String> format) {
        return escape.apply(view.scope()) + "\n"
                + tables.all().stream()
                        .map(part -> "\n" + format.apply(part.table()) + "\n" + part.legend() + "\n")
                        .collect(Collectors.joining());
    }

    @Override
    public String toCsv() {
        Track first = view.strategies.get(0);
        TableBuilder<Track> columns = new TableBuilder<Track>().text("strategy", Track::label);
        first.criteria()
                .keySet()
                .forEach(name -> columns.number(
                        name, track -> Numbers.exact(track.criteria().get(name))));
        Track.BASELINES.forEach(baseline -> columns.exact("p_" + baseline.label(), track -> track.pValue(baseline)));
        annual(first)
                .keySet()
                .forEach(name -> columns.number(
                        "annual_" + name, track -> Numbers.exact(annual(track).get(name))));
        return columns.of(view.withBenchmark()).toCsv();
    }

    @Override
    public String toJson() {
        Map<String, Object> strategies = new LinkedHashMap<>();
        for (Track track : view.strategies) {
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
            strategies.put(track.name(), fields);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", view.model());
        json.put("window", view.result.window());
        json.put("testPeriods", view.result.periodLabels().size());
        json.put(
                "periodsPerYear",
                Json.plain(view.result.calendar().periodsPerYear().orElse(Double.NaN)));
        json.put("riskFree", view.result.riskFree());
        json.put("strategies", strategies);
        view.benchmark.ifPresent(benchmark -> {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("name", benchmark.name());
            fields.putAll(figures(benchmark));
            json.put("benchmark", fields);
        });
        view.remarks.addTo(json);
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
        fields.putAll(
                tracking(track, track.record().trackingError(), track.record().informationRatio()));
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
            annual.putAll(tracking(track, figures.trackingError(), figures.informationRatio()));
        });
        return annual;
    }

    private Map<String, Double> tracking(Track track, double error, double ratio) {
        Map<String, Double> figures = new LinkedHashMap<>();
        if (view.tracks(track)) {
            figures.put("trackingError", error);
            figures.put("informationRatio", ratio);
        }
        return figures;
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        List<Track> all = view.withBenchmark();
        List<double[]> returns =
                all.stream().map(track -> track.record().returns()).toList();
        files.put("returns.csv", byPeriod(all.stream().map(Track::label).toList(), period -> returns.stream()
                .mapToDouble(earned -> earned[period])
                .toArray()));
        for (Track track : view.strategies) {
            files.put(
                    "weights-" + track.name() + ".csv", byPeriod(view.result.assetNames(), track.decisions()::weights));
        }
        if (view.isDated()) {
            files.put("years.csv", tables.byYear(Numbers::exact).toCsv());
        }
        files.put("events.csv", tables.events(Integer.MAX_VALUE, Numbers::exact).toCsv());
        files.put("backtest.md", text(Escape::markdown, Table::toMarkdown));
        files.put("backtest.tex", tables.perPeriod().toLatex());
        files.put("backtest.html", new BacktestPage(view).toHtml());
        return files;
    }

    private String byPeriod(List<String> columns, IntFunction<double[]> values) {
        Table table = new Table().text("period").numbers(columns.toArray(String[]::new));
        for (int period = 0; period < view.result.periodLabels().size(); period++) {
            List<String> cells =
                    new ArrayList<>(List.of(view.result.periodLabels().get(period)));
            Arrays.stream(values.apply(period)).forEach(value -> cells.add(Numbers.exact(value)));
            table.add(cells);
        }
        return table.toCsv();
    }
}
