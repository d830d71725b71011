package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Resources;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The paper's two tables of timings, with a line of ours above each of its own. */
final class PaperTables {
    static final String CAVEAT = "Figures marked 'paper' are Zhou and Liu's, from other"
            + " hardware (MATLAB on a Xeon Gold 6144) and other draws or editions of the data.";

    private static final Map<List<String>, List<String>> PUBLISHED =
            Resources.byFirstTwoCells(PaperTables.class, "published-timings.csv");

    private static final List<String> ALGORITHMS = List.of("ppdssn-paper", "padmm", "dadmm");
    private static final String LP_SOLVER = "gurobi";
    private static final List<String> NO_FIGURES = List.of("", "", "");

    private PaperTables() {}

    /** The paper's iterations, seconds and KKT residual; empty where it has none. */
    static List<String> published(String label, String solver) {
        return PUBLISHED.getOrDefault(List.of(label, solver), NO_FIGURES);
    }

    static boolean cover(String label) {
        return PUBLISHED.containsKey(List.of(label, LP_SOLVER));
    }

    /** For those of the paper's instances on which one of its algorithms ran. */
    static Table of(Runs runs) {
        Table table = new Table().text("instance", "source");
        ALGORITHMS.forEach(algorithm -> table.numbers(algorithm, "iterations", "KKT"));
        table.numbers("LP solver", Runs.DEFAULT_SOLVER);
        for (String label : runs.instances()) {
            if (cover(label)
                    && ALGORITHMS.stream()
                            .anyMatch(name -> runs.find(label, name).isPresent())) {
                table.add(ours(runs, label));
                table.add(theirs(label));
            }
        }
        return table;
    }

    private static List<String> ours(Runs runs, String label) {
        List<String> cells = new ArrayList<>(List.of(label, "here"));
        for (String algorithm : ALGORITHMS) {
            cells.addAll(runs.find(label, algorithm)
                    .map(row -> List.of(time(row), BenchTables.iterations(row), Numbers.scientific(row.kkt())))
                    .orElse(NO_FIGURES));
        }
        Optional<Row> peer = runs.fastest(label, Row::peer).or(() -> runs.of(label).stream()
                .filter(row -> row.peer() && row.status().equals(Row.TIME_LIMIT))
                .findFirst());
        cells.add(peer.map(row -> row.solver() + " " + time(row)).orElse(""));
        cells.add(runs.find(label, Runs.DEFAULT_SOLVER).map(PaperTables::time).orElse(""));
        return cells;
    }

    private static List<String> theirs(String label) {
        List<String> cells = new ArrayList<>(List.of("", "paper"));
        for (String algorithm : ALGORITHMS) {
            List<String> figures = published(label, algorithm);
            cells.addAll(List.of(figures.get(1) + " s", figures.get(0), figures.get(2)));
        }
        cells.addAll(List.of(LP_SOLVER + " " + published(label, LP_SOLVER).get(1) + " s", ""));
        return cells;
    }

    /** The paper also gives the time of a run that used up its iterations. */
    private static String time(Row row) {
        if (row.isFinished()) {
            return Numbers.duration(row.finishedSeconds().getAsDouble());
        }
        return row.status().equals(Row.ITERATION_LIMIT) ? Numbers.duration(row.seconds()) : row.status();
    }
}
