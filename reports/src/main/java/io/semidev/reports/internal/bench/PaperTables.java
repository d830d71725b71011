package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Resources;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The figures of the paper's two tables of timings. */
final class PaperTables {
    static final String CAVEAT =
            "Figures marked 'paper' are Zhou and Liu's, from other hardware (MATLAB on a Xeon Gold 6144) and other draws or editions of the data. Beside a peer they are those of the paper's LP solver, Gurobi.";
    static final String LP_SOLVER = "gurobi";

    /** The months from July 1963 to May 2023, to which the paper's files are cut. */
    private static final int MONTHS = 719;

    private static final Map<List<String>, List<String>> PUBLISHED =
            Resources.byFirstTwoCells(PaperTables.class, "published-timings.csv");

    private PaperTables() {}

    /** The paper's iterations, seconds and KKT residual; empty where it has none, or the file does not cover its dates. */
    static List<String> published(Row row, String solver) {
        boolean sameDates = row.family() != null || Objects.equals(row.periods(), MONTHS);
        return Objects.requireNonNullElse(
                sameDates ? PUBLISHED.get(List.of(row.label(), solver)) : null, List.of("", "", ""));
    }

    static boolean cover(String label) {
        return PUBLISHED.containsKey(List.of(label, LP_SOLVER));
    }
}
