package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Chart;
import io.semidev.reports.results.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The interactive charts of a benchmark report. A solver has the same colour in all of them. */
final class BenchCharts {
    /** Smaller gaps are drawn here, so that rounding noise does not take half of the axis. */
    static final double LEAST_GAP = 1e-9;

    private final Runs runs;
    private final List<String> solvers;

    BenchCharts(Runs runs) {
        this.runs = runs;
        this.solvers = runs.solvers();
    }

    /** A line of dots for each instance. */
    Chart times() {
        List<String> instances = runs.instances();
        Chart chart = Chart.ofRows(instances, "seconds");
        chart.logX();
        forEachSolver(
                runs.all().stream().filter(Row::isFinished).toList(),
                (solver, own) -> chart.marks(
                        solver,
                        solvers.indexOf(solver),
                        own.stream()
                                .map(row -> List.<Number>of(
                                        row.finishedSeconds().getAsDouble(), instances.indexOf(row.label())))
                                .toList()));
        return chart;
    }

    /** Groups within which size alone varies: each generated family at one ratio of assets to periods, and the rest. One size makes no chart. */
    Map<String, Chart> timeAgainstSize() {
        Map<String, List<Row>> groups = runs.all().stream()
                .filter(row -> row.isFinished() && cells(row) > 0)
                .sorted(Comparator.comparingDouble(BenchCharts::cells))
                .collect(Collectors.groupingBy(BenchCharts::group, LinkedHashMap::new, Collectors.toList()));
        Map<String, Chart> charts = new LinkedHashMap<>();
        groups.forEach((group, rows) -> {
            Chart chart = Chart.ofPoints("periods x assets", true, "seconds", true);
            forEachSolver(rows, (solver, own) -> {
                List<?> points = own.stream()
                        .map(row -> Chart.namedPoint(
                                row.label(), cells(row), row.finishedSeconds().getAsDouble()))
                        .toList();
                chart.dots(solver, solvers.indexOf(solver), points);
                if (isScaled(own.get(0))) {
                    chart.line(solver, solvers.indexOf(solver), meanOverSeeds(own));
                }
            });
            if (rows.stream().map(BenchCharts::cells).distinct().count() > 1) {
                charts.put(group, chart);
            }
        });
        return charts;
    }

    private static List<List<Double>> meanOverSeeds(List<Row> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        BenchCharts::cells,
                        TreeMap::new,
                        Collectors.averagingDouble(
                                row -> Math.log(row.finishedSeconds().getAsDouble()))))
                .entrySet()
                .stream()
                .map(size -> List.of(size.getKey(), Math.exp(size.getValue())))
                .toList();
    }

    private static boolean isScaled(Row row) {
        return row.family() != null
                && !row.instance().contains("x")
                && row.workloadSuffix().isEmpty();
    }

    private static String group(Row row) {
        return isScaled(row) ? "the " + row.family() + " family" : "files, other shapes and workloads";
    }

    private static double cells(Row row) {
        Integer periods = row.periods();
        Integer assets = row.assets();
        return periods == null || assets == null ? 0 : (double) periods * assets;
    }

    /** Empty unless some instance had two solvers. */
    Optional<Chart> performanceProfile() {
        Map<String, double[]> profile = PerformanceProfile.of(runs);
        Chart chart = Chart.ofPoints("time over the fastest solver's", true, "share of instances", false);
        chart.limitY(0, 1);
        double end = 2
                * profile.values().stream()
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1);
        int most = profile.values().stream()
                .mapToInt(ratios -> ratios.length)
                .max()
                .orElse(0);
        profile.forEach((solver, ratios) -> {
            List<List<Double>> points = new ArrayList<>(List.of(List.of(1.0, 0.0)));
            IntStream.range(0, ratios.length)
                    .filter(rank -> Double.isFinite(ratios[rank]))
                    .forEach(rank -> points.add(List.of(ratios[rank], (rank + 1.0) / ratios.length)));
            points.add(List.of(end, points.get(points.size() - 1).get(1)));
            chart.steps(
                    solver + (ratios.length < most ? " (run on " + ratios.length + ")" : ""),
                    solvers.indexOf(solver),
                    points);
        });
        return profile.isEmpty() ? Optional.empty() : Optional.of(chart);
    }

    /** Empty if no solver was traced on that instance. */
    Optional<Chart> gapAgainstTime(String instance) {
        Chart chart = Chart.ofPoints("seconds", true, "certified gap", true);
        for (Row row : runs.of(instance)) {
            Double seconds =
                    row.isFinished() ? Double.valueOf(row.finishedSeconds().getAsDouble()) : row.seconds();
            Double gap = row.gap();
            List<List<Double>> trace = new ArrayList<>(row.trace());
            // A long run is traced only at its start, and a peer not at all; the timed run supplies the end.
            if (seconds != null
                    && gap != null
                    && trace.stream().allMatch(point -> point.get(0) < seconds && point.get(1) > 2 * gap)) {
                trace.add(List.of(seconds, gap));
            }
            if (!trace.isEmpty()) {
                chart.markedLine(
                        row.solver(),
                        solvers.indexOf(row.solver()),
                        trace.stream()
                                .map(point -> List.of(point.get(0), Math.max(point.get(1), LEAST_GAP)))
                                .toList());
            }
        }
        return runs.of(instance).stream().anyMatch(row -> !row.trace().isEmpty())
                ? Optional.of(chart)
                : Optional.empty();
    }

    private void forEachSolver(List<Row> rows, BiConsumer<String, List<Row>> action) {
        for (String solver : solvers) {
            List<Row> own =
                    rows.stream().filter(row -> row.solver().equals(solver)).toList();
            if (!own.isEmpty()) {
                action.accept(solver, own);
            }
        }
    }
}
