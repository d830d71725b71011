package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Chart;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows that were measured at more than one commit, with the commits in the order of their records. */
final class CommitHistory {
    private final List<String> commits;
    private final List<Runs> runsByCommit;
    private final List<Row> repeated;

    CommitHistory(List<Results> parts) {
        // A column holds one machine, so that a change of machine cannot pass for a change of code.
        List<String> machines = new Provenance(parts).machines();
        Map<String, List<Results>> byCommit = parts.stream()
                .collect(Collectors.groupingBy(
                        part -> Objects.requireNonNullElse(part.machine().commit(), "unknown")
                                + (machines.size() > 1
                                        ? " on machine "
                                                + (machines.indexOf(
                                                                part.machine().description())
                                                        + 1)
                                        : ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        commits = List.copyOf(byCommit.keySet());
        runsByCommit = byCommit.values().stream()
                .map(same -> new Runs(same, parts.get(0).seed(), row -> true, ReportOptions.DEFAULT))
                .toList();
        repeated = new Runs(parts)
                .all().stream()
                        .filter(row -> versions(row).flatMap(Optional::stream).count() > 1)
                        .toList();
    }

    private Stream<Optional<Row>> versions(Row row) {
        return runsByCommit.stream().map(runs -> runs.find(row.label(), row.solver()));
    }

    Table table() {
        Table table = new Table().text("instance", "solver").numbers(commits.toArray(String[]::new));
        for (Row row : repeated) {
            Stream<String> times = versions(row)
                    .map(version -> version.map(CommitHistory::cell).orElse(""));
            table.add(Stream.concat(Stream.of(row.label(), row.solver()), times).toList());
        }
        return table;
    }

    private static String cell(Row row) {
        return row.isFinished() ? Numbers.duration(row.finishedSeconds().getAsDouble()) : row.status();
    }

    /** A chart for each label. A solver's colour is its place in {@code solvers}. */
    Map<String, Chart> charts(List<String> solvers) {
        Map<String, Chart> charts = new LinkedHashMap<>();
        for (Row row : repeated) {
            List<List<Number>> medians = new ArrayList<>();
            List<List<Number>> rounds = new ArrayList<>();
            List<Optional<Row>> versions = versions(row).toList();
            for (int index = 0; index < versions.size(); index++) {
                int commit = index;
                versions.get(commit).filter(Row::isFinished).ifPresent(version -> {
                    medians.add(List.of(commit, version.finishedSeconds().getAsDouble()));
                    version.netRounds().forEach(seconds -> rounds.add(List.of(commit, seconds)));
                });
            }
            Chart chart = charts.computeIfAbsent(row.label(), label -> Chart.overLabels(commits, "commit", "seconds"));
            chart.logY();
            chart.line(row.solver(), solvers.indexOf(row.solver()), medians);
            chart.dots(row.solver(), solvers.indexOf(row.solver()), rounds);
        }
        return charts;
    }
}
