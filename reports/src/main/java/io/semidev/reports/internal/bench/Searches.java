package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Section;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.regex.Pattern;

/** The rows that limit counts or least sizes, where a solver may end with a portfolio and no proof. */
final class Searches {
    private static final Pattern DISCRETE = Pattern.compile(
            "(assets5|assets20|min-weight|trades)\\b.*|.*--(max-assets|min-weight|max-trades|min-trade) .*");

    private Searches() {}

    static boolean covers(Row row) {
        return row.workload() != null && DISCRETE.matcher(row.workload()).matches();
    }

    static Section of(Runs runs) {
        Runs searches = runs.only(row -> covers(row) && row.wasEntered());
        Table table = new BenchTables(searches)
                .bySolver(
                        searches.solvers(),
                        Searches::outcome,
                        Column.figures("lead", any -> SpeedUp.cell(searches, any.label(), Runs.DEFAULT_SOLVER)));
        List<SpeedUp> leads = searches.instances().stream()
                .flatMap(label -> SpeedUp.of(searches, label, Runs.DEFAULT_SOLVER).stream())
                .toList();
        return new Section(
                "searches",
                "Counts and least sizes",
                "Each cell is the time to a proof. Without one it is the best objective at the time limit, with the gap; a peer's gap is its own claim."
                        + (leads.size() < 2
                                ? ""
                                : " Over the best peer on each problem, the lead is " + SpeedUp.mean(searches, leads)
                                        + " as a geometric mean, and runs from " + SpeedUp.range(leads) + "."),
                table,
                1);
    }

    private static String outcome(Row row) {
        if (row.isFinished()) {
            return Numbers.duration(row.finishedSeconds().getAsDouble())
                    + (row.isCertified() ? "" : " (" + row.status() + ")");
        }
        if (!row.status().equals(Row.TIME_LIMIT)) {
            return row.status();
        }
        Double objective = row.objective();
        Double gap = row.gap();
        return (objective == null ? "nothing" : Numbers.significant(objective, 6)) + " after "
                + Numbers.duration(row.limitSeconds()) + (gap == null ? "" : ", gap " + Numbers.percent(gap, 1));
    }
}
