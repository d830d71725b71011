package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Escape;
import io.semidev.reports.render.Section;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The project's own page of results, for the rows of reports/published/measure. What a record lacks is left out. */
public final class PublishedPage {
    private static final String AUTO = Runs.DEFAULT_SOLVER;
    private static final String PAPERS_METHOD = "ppdssn-paper";
    private static final List<String> PAPERS_SOLVERS = List.of(PAPERS_METHOD, "padmm", "dadmm", "ojalgo", AUTO);
    private static final List<String> SOLVERS =
            List.of(AUTO, "ppdssn", "interior", "sift", "highs", "highs-ipm", "clarabel");
    private static final int WORST_ROWS = 3;

    private static final String INTRODUCTION = """
            # Results

            [One script](benchmarking.md#the-published-run) makes this page. `semidev report reports/published --out DIR` gives every row, with its
            iterations, its gap and the paper's figures.
            """;

    private static final String LEADS =
            "A lead is the rival's time over ours, and against two rivals the faster one counts. "
                    + BenchReport.TIMES
                    + "  Clarabel runs on its default settings, through CVXPY's call on a compiled model. A rival that ran out of time counts with its limit.";

    /** A kind of problem. */
    private record Kind(String name, Predicate<Row> covers) {}

    private static final Kind REAL = new Kind("real data", row -> row.family() == null && isPlain(row));
    private static final Kind RANDOM =
            new Kind("the paper's random data", row -> "paper".equals(row.family()) && isPlain(row));
    private static final Kind GENERATED =
            new Kind("generated markets", row -> isPlain(row) && row.family() != null && !RANDOM.covers.test(row));
    private static final Kind MANDATES = workloads(
            "caps, mandates, shorts, the l1 norm and the exact model", "cap\\d*|fund|holdings|short|l1|exact");
    private static final Kind STUDIES =
            workloads("frontiers, backtests and choosing the radius", "frontier|backtest|cv|rwpi");
    private static final Kind COMMANDS = workloads("whole commands in a new JVM", ".*-command");

    private final Runs runs;
    private final Table leads = new Table().text("solver", "rival", "on").numbers("problems", "median lead", "range");

    private PublishedPage(Runs runs) {
        this.runs = runs;
    }

    /** Writes the page, and beside it a chart of the times on real data and generated markets. */
    public static void write(List<Results> parts, Path file) {
        Runs runs = new Runs(Results.toMerge(parts));
        Runs drawn = runs.only(REAL.covers.or(GENERATED.covers).and(row -> SOLVERS.contains(row.solver())));
        BenchReport.writeWithChart(file, new PublishedPage(runs).toMarkdown(), drawn);
    }

    private String toMarkdown() {
        List<String> reservations = Findings.reservations(runs);
        return INTRODUCTION
                + (reservations.isEmpty() ? "" : "\n" + BenchReport.bullets(reservations))
                + Section.markdown(Stream.of(leads()))
                + BenchReport.CHART
                + Section.markdown(Stream.of(
                        papersComparison(),
                        times("Real data", "The paper's model, at a radius of 0.15%.", REAL.covers),
                        times(
                                "Generated markets",
                                "`noise` has no common factor, so its optimum holds many assets.",
                                GENERATED.covers),
                        sweep(),
                        Searches.of(runs)))
                + "\n## Provenance\n\n"
                + BenchReport.bullets(runs.provenance().facts());
    }

    private Section leads() {
        addLead(PAPERS_METHOD, REAL, "ojalgo");
        Stream.of("ojalgo", "padmm", "dadmm").forEach(rival -> addLead(PAPERS_METHOD, RANDOM, rival));
        addLead(AUTO, REAL, "highs", "highs-ipm");
        addLead(AUTO, REAL, "clarabel");
        Stream.of(REAL, GENERATED, MANDATES, STUDIES, COMMANDS).forEach(kind -> addLead(AUTO, kind, "sift"));
        addLead(AUTO, new Kind("the sweep", Row::isOfSweep), "sift", "highs", "highs-ipm");
        return new Section("leads", "Leads", LEADS, leads, 1);
    }

    /** The paper's method stops on its own test, and the default solver must be certified. */
    private void addLead(String solver, Kind kind, String... rivals) {
        List<Row> rows = runs.all().stream()
                .filter(row -> row.solver().equals(solver) && kind.covers.test(row))
                .toList();
        List<SpeedUp> found = rows.stream()
                .filter(solver.equals(AUTO) ? Row::isCertified : Row::isFinished)
                .flatMap(row -> SpeedUp.over(runs, row, rival -> List.of(rivals).contains(rival.solver())).stream())
                .toList();
        if (!found.isEmpty()) {
            leads.add(
                    solver,
                    String.join(", ", rivals),
                    kind.name,
                    found.size() + (found.size() < rows.size() ? " of " + rows.size() : ""),
                    BenchTables.times(
                            Row.median(found.stream().map(SpeedUp::ratio).toList())),
                    SpeedUp.range(found));
        }
    }

    private Section papersComparison() {
        Runs covered = runs.only(row -> PaperTables.cover(row.label()));
        BenchTables tables = new BenchTables(covered);
        Table table = tables.bySolver(
                PAPERS_SOLVERS,
                BenchTables::markedTime,
                Column.figures("paper: PpdSsn", row -> tables.published(row, PAPERS_METHOD, 1, " s")),
                Column.figures("paper: Gurobi", row -> tables.published(row, PaperTables.LP_SOLVER, 1, " s")));
        String explanation =
                "ojAlgo stands in for the paper's Gurobi. The last two columns are Zhou and Liu's times, from other hardware and other draws or editions of the data. "
                        + BenchTables.MARKS + " " + BenchReport.DEGENERATE_FAMILY;
        return new Section("paper", "The paper's comparison", explanation, table, 1);
    }

    private Section sweep() {
        List<String> worst = Findings.sweepLeads(runs).entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(WORST_ROWS)
                .map(Map.Entry::getKey)
                .toList();
        String explanation = "Shapes, models and mandates are drawn at random. "
                + Escape.markdown(String.join(" ", Findings.sweep(runs)))
                + " These are the rows with the smallest leads.";
        return times("The sweep", explanation, row -> worst.contains(row.label()));
    }

    private Section times(String heading, String explanation, Predicate<Row> wanted) {
        return new Section(
                "times",
                heading,
                explanation,
                new BenchTables(runs.only(wanted)).bySolver(SOLVERS, BenchTables::markedTime),
                1);
    }

    /** One solve of the instance as it is, under the first seed. */
    private static boolean isPlain(Row row) {
        return row.label().equals(row.instance());
    }

    private static Kind workloads(String name, String pattern) {
        return new Kind(name, row -> row.workloadSuffix().strip().matches(pattern));
    }
}
