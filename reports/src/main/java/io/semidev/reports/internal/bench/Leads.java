package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Row;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The default solver's lead over the strongest peer, by family. Unlike problems never share a line. */
final class Leads {
    private Leads() {}

    static Table of(Runs runs) {
        Table table = new Table()
                .text("family")
                .numbers("rows", Runs.DEFAULT_SOLVER)
                .text("strongest peer")
                .numbers("its time", "lead", "range");
        runs.all().stream()
                .filter(row -> row.solver().equals(Runs.DEFAULT_SOLVER) && row.wasEntered())
                .filter(row -> runs.of(row.label()).stream().anyMatch(Row::peer))
                .sorted(Comparator.comparing(row -> !row.workloadSuffix().isEmpty()))
                .collect(Collectors.groupingBy(Leads::family, LinkedHashMap::new, Collectors.toList()))
                .forEach((family, rows) -> add(table, runs, family, rows));
        return table.withoutEmptyColumns();
    }

    private static String family(Row row) {
        if (row.isOfSweep()) {
            return Row.SWEEP;
        }
        String family = row.family();
        if (family == null) {
            return PaperTables.cover(row.label()) ? "the paper's files" : row.labelOfAnySeed();
        }
        return row.hasScale() && row.workloadSuffix().isEmpty() ? family : row.labelOfAnySeed();
    }

    private static void add(Table table, Runs runs, String family, List<Row> rows) {
        List<SpeedUp> leads = rows.stream()
                .flatMap(row -> SpeedUp.of(runs, row.label(), row.solver()).stream())
                .toList();
        String count = leads.size() == rows.size() ? String.valueOf(rows.size()) : leads.size() + " of " + rows.size();
        if (leads.isEmpty()) {
            table.add(family, count, "", "", "", "", "");
            return;
        }
        table.add(
                family,
                count,
                BenchTables.range(
                        leads.stream().mapToDouble(SpeedUp::ownSeconds).toArray(), Numbers::duration),
                leads.stream().map(SpeedUp::rivalName).distinct().collect(Collectors.joining(", ")),
                BenchTables.range(
                        leads.stream().mapToDouble(SpeedUp::rivalSeconds).toArray(), Numbers::duration),
                SpeedUp.mean(runs, leads),
                SpeedUp.range(leads));
    }
}
