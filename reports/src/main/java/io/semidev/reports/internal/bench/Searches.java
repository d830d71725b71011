package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Section;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        List<String> solvers = searches.solvers();
        Table table = new Table()
                .text("problem", "N x m")
                .numbers(solvers.toArray(String[]::new))
                .numbers("lead");
        List<SpeedUp> leads = new ArrayList<>();
        for (String label : searches.instances()) {
            List<String> cells = new ArrayList<>(
                    List.of(label, BenchTables.shape(searches.of(label).get(0))));
            solvers.forEach(solver -> cells.add(
                    searches.find(label, solver).map(Searches::outcome).orElse("")));
            Optional<SpeedUp> lead = SpeedUp.of(searches, label, Runs.DEFAULT_SOLVER);
            lead.ifPresent(leads::add);
            cells.add(lead.map(found -> SpeedUp.mean(searches, List.of(found))).orElse(""));
            table.add(cells);
        }
        return new Section(
                "searches",
                "Counts and least sizes",
                "Each cell is the time to a proof. Without one it is the best objective at the time limit, with the gap; a peer's gap is its own claim."
                        + (leads.size() < 2
                                ? ""
                                : " Over the best peer on each problem, the lead is " + SpeedUp.mean(searches, leads)
                                        + " as a geometric mean, and runs from " + SpeedUp.range(leads) + "."),
                table.withoutEmptyColumns(),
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
