package io.semidev.reports.internal.portfolio;

import io.semidev.core.internal.diagnostic.Printable;
import io.semidev.reports.internal.portfolio.BacktestRecord.Criteria;
import io.semidev.reports.internal.portfolio.BacktestRecord.Track;
import io.semidev.reports.internal.render.Escape;
import io.semidev.reports.internal.render.Json;
import io.semidev.reports.internal.render.Numbers;
import io.semidev.reports.internal.render.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A backtest in every format. */
public final class BacktestReport implements StudyReport {
    private final BacktestRecord record;
    private final BacktestTables tables;

    public BacktestReport(BacktestRecord record) {
        this.record = record;
        this.tables = new BacktestTables(record);
    }

    @Override
    public String toTerminal() {
        return text(Printable::of, Table::toTerminal);
    }

    private String text(UnaryOperator<String> escape, Function<Table, String> format) {
        return escape.apply(record.scope()) + "\n"
                + tables.all().stream()
                        .map(part -> "\n" + format.apply(part.table()) + "\n" + part.legend() + "\n")
                        .collect(Collectors.joining());
    }

    @Override
    public String toCsv() {
        Table table = new Table().text("strategy").numbers(Criteria.NAMES.toArray(String[]::new));
        BacktestTables.BASELINES.forEach(baseline -> table.numbers("p_" + baseline));
        Set<String> annual = record.tracks().get(0).annual().keySet();
        annual.forEach(figure -> table.numbers("annual_" + figure));
        for (Track track : record.withBenchmark()) {
            List<String> cells = new ArrayList<>(List.of(record.label(track)));
            track.criteria().values().forEach(value -> cells.add(Numbers.exact(value)));
            BacktestTables.BASELINES.forEach(
                    baseline -> cells.add(Numbers.exact(track.pValues().get(baseline))));
            annual.forEach(figure -> cells.add(Numbers.exact(track.annual().get(figure))));
            table.add(cells);
        }
        return table.toCsv();
    }

    @Override
    public String toJson() {
        Map<String, Object> strategies = new LinkedHashMap<>();
        for (Track track : record.tracks()) {
            Map<String, @Nullable Object> fields = figures(track);
            fields.put("sharpePValues", track.pValues());
            fields.putAll(track.counts());
            strategies.put(track.name(), fields);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("window", record.window());
        json.put("testPeriods", record.periods().size());
        json.put("periodsPerYear", Json.plain(record.periodsPerYear()));
        json.put("riskFree", record.riskFree());
        json.put("strategies", strategies);
        record.benchmark().ifPresent(benchmark -> {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("name", benchmark.name());
            fields.putAll(figures(benchmark));
            json.put("benchmark", fields);
        });
        json.put("warnings", record.warnings());
        return Json.pretty(json);
    }

    private static Map<String, @Nullable Object> figures(Track track) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        IntStream.range(0, Criteria.NAMES.size())
                .forEach(i -> fields.put(
                        Criteria.NAMES.get(i), track.criteria().values().get(i)));
        fields.putAll(track.tracking());
        fields.put("annual", track.annual().isEmpty() ? null : track.annual());
        fields.put("returnsByYear", track.returnsByYear());
        return fields;
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        List<Track> all = record.withBenchmark();
        files.put("returns.csv", byPeriod(all.stream().map(record::label).toList(), period -> all.stream()
                .mapToDouble(track -> track.returns().get(period))
                .toArray()));
        for (Track track : record.tracks()) {
            files.put("weights-" + track.name() + ".csv", byPeriod(record.assets(), track.weights()::get));
        }
        if (!record.periodsByYear().isEmpty()) {
            files.put("years.csv", tables.byYear(Numbers::exact).toCsv());
        }
        files.put("backtest.md", text(Escape::markdown, Table::toMarkdown));
        files.put("backtest.tex", tables.perPeriod().toLatex());
        files.put("backtest.html", new BacktestPage(record).toHtml());
        return files;
    }

    private String byPeriod(List<String> columns, IntFunction<double[]> values) {
        Table table = new Table().text("period").numbers(columns.toArray(String[]::new));
        for (int period = 0; period < record.periods().size(); period++) {
            List<String> cells = new ArrayList<>(List.of(record.periods().get(period)));
            Arrays.stream(values.apply(period)).forEach(value -> cells.add(Numbers.exact(value)));
            table.add(cells);
        }
        return table.toCsv();
    }
}
