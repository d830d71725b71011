package io.semidev.reports.internal.bench;

import static io.semidev.reports.internal.bench.Column.figures;
import static io.semidev.reports.internal.bench.Column.text;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Section;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The tables of a benchmark report. */
final class BenchTables {
    /** Keeps timer noise on the quickest solves from ruling the mean, without flattening times of a millisecond. */
    static final double SHIFT_SECONDS = 1e-4;

    static final String MARKS =
            "A * marks an answer that passed only the solver's own test, and > a run that met its limit on time or iterations.";

    private static final Set<String> KEYS = Set.of("instance", "solver", "status");
    private static final Set<String> FURTHER =
            Set.of("N x m", "unit", "copying", "limit", "machine", "rounds", "spread", "memory");
    private static final String MEAN = "shifted geometric mean";

    private final Runs runs;

    BenchTables(Runs runs) {
        this.runs = runs;
    }

    /** Every row, laid out as the paper's tables are, with its figures beside ours where it has any. */
    Section full() {
        return section("runs", "All runs", columns(title -> true), runs.all());
    }

    /** The columns that a paper's table has, and that fit a terminal. */
    Section main() {
        return section("runs", "", columns(title -> !FURTHER.contains(title)), runs.all());
    }

    /** The same for a page, which has no room for the status, so the time carries it. */
    Section timings(String name, String heading, Predicate<Row> wanted) {
        Column time = figures("time", BenchTables::markedTime)
                .meaning("The best time to a certified answer is in bold. " + MARKS);
        List<Column> columns = columns(title -> !FURTHER.contains(title) && !title.equals("status"));
        columns.replaceAll(column -> column.title().equals("time") ? time : column);
        return section(
                name, heading, columns, runs.all().stream().filter(wanted).toList());
    }

    static String markedTime(Row row) {
        String time = Numbers.duration(row.netSeconds());
        if (row.isFinished()) {
            return row.isCertified() ? time : time + "*";
        }
        return !time.isEmpty()
                        && (row.status().equals(Row.TIME_LIMIT) || row.status().equals(Row.ITERATION_LIMIT))
                ? "> " + time
                : row.status();
    }

    /** The instance and the solver, and all the other columns. */
    Section further() {
        return section(
                "further",
                "Further figures",
                columns(title -> FURTHER.contains(title) || KEYS.contains(title)),
                runs.all());
    }

    private Section section(String name, String heading, List<Column> columns, List<Row> rows) {
        Table table = Column.table(columns, rows).withoutEmptyColumns();
        table.markLowest(
                "time",
                rows.stream()
                        .map(row -> row.isCertified() ? row.finishedSeconds().getAsDouble() : Double.NaN)
                        .toList());
        List<String> shown = table.titles();
        String explanation = columns.stream()
                .filter(column ->
                        shown.contains(column.title()) && !column.meaning().isEmpty())
                .map(Column::meaning)
                .collect(Collectors.joining(" "));
        return new Section(name, heading, explanation, table, shown.indexOf("solver") + 1);
    }

    /** The unit, the limit and the machine are shown only where rows differ in them. */
    private List<Column> columns(Predicate<String> wantedTitle) {
        boolean limitsDiffer =
                runs.all().stream().map(Row::limitSeconds).distinct().count() > 1;
        boolean unitsDiffer = runs.all().stream()
                        .filter(row -> row.family() == null)
                        .map(Row::unit)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
        List<String> machines = runs.provenance().machines();
        return Stream.of(
                        text("instance", Row::label),
                        text("N x m", BenchTables::shape),
                        text("unit", row -> unitsDiffer ? row.unit() : ""),
                        text("solver", Row::solver),
                        text("status", Row::status)
                                .meaning(
                                        "An optimal answer is certified within the tolerance; an approximate one passed only the solver's own test."),
                        figures("iterations", BenchTables::iterations).meaning("Any inner iterations are in brackets."),
                        figures("time", row -> Numbers.duration(row.netSeconds())),
                        figures(
                                        "speed-up",
                                        row -> runs.options.base() == null
                                                ? ""
                                                : SpeedUp.cell(runs, row.label(), row.solver()))
                                .meaning("The speed-up is over the base solver."),
                        figures("copying", row -> Numbers.percent(row.copyShare(), 0))
                                .meaning(
                                        "Copying is the share of a peer's call that went into handing it the model, which its time leaves out."),
                        figures(
                                "limit",
                                row -> limitsDiffer && row.allowance() != null
                                        ? Numbers.duration(row.limitSeconds())
                                        : ""),
                        figures("machine", row -> machines.size() > 1 ? machines.indexOf(runs.machine(row)) + 1 : ""),
                        figures(
                                "rounds",
                                row -> row.roundSeconds().isEmpty()
                                        ? ""
                                        : row.roundSeconds().size()),
                        figures("spread", BenchTables::spread)
                                .meaning("Spread is by how much the slowest round exceeds the fastest."),
                        figures("memory", BenchTables::memory),
                        figures("KKT", row -> Numbers.scientific(row.kkt()))
                                .meaning("KKT is the paper's relative residual."),
                        figures("gap", row -> Numbers.scientific(row.gap()))
                                .meaning("The gap is the certified relative distance from the optimum."),
                        figures("paper iter.", row -> published(row, 0, "")),
                        figures("paper time", row -> published(row, 1, " s")).meaning(PaperTables.CAVEAT),
                        figures("paper KKT", row -> published(row, 2, "")))
                .filter(column -> wantedTitle.test(column.title()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** An LP solver stands beside the paper's own. */
    private String published(Row row, int figure, String unit) {
        return published(row, row.peer() ? PaperTables.LP_SOLVER : row.solver(), figure, unit);
    }

    String published(Row row, String solver, int figure, String unit) {
        String text =
                runs.options.published() ? PaperTables.published(row, solver).get(figure) : "";
        return text.isEmpty() ? "" : text + unit;
    }

    /** Every row with all its digits, for other programs. */
    Table raw() {
        List<Column> columns = List.of(
                text("instance", Row::instance),
                text("solver", Row::solver),
                text("status", Row::status),
                figures("periods", Row::periods),
                figures("assets", Row::assets),
                figures("seconds", Row::seconds),
                figures("passSeconds", Row::passSeconds),
                figures("buildSeconds", Row::buildSeconds),
                figures("iterations", Row::iterations),
                figures("innerIterations", Row::innerIterations),
                figures("work", Row::work),
                figures("objective", Row::objective),
                figures("gap", Row::gap),
                figures("kkt", Row::kkt),
                figures("paperSecondsOnOtherHardware", row -> row.peer() ? "" : published(row, 1, "")),
                text("note", Row::note),
                text("workload", Row::workload),
                figures("seed", Row::seed),
                figures("rounds", row -> row.rounds().size()),
                figures("copySeconds", Row::copySeconds),
                figures("peakBytes", Row::peakBytes),
                figures("timeLimitSeconds", row -> Numbers.exact(row.limitSeconds())),
                text("machine", runs::machine),
                text("unit", Row::unit),
                figures("radius", Row::radius),
                figures("targetReturn", Row::targetReturn),
                figures("tolerance", Row::tolerance),
                figures("kktTolerance", Row::kktTolerance),
                figures("netSeconds", Row::netSeconds));
        return Column.table(columns, runs.all());
    }

    /** A line for each instance, with a column for each of these solvers that ran, and then the {@code further} ones. */
    Table bySolver(List<String> solvers, Function<Row, String> cell, Column... further) {
        List<Column> columns = new ArrayList<>(List.of(text("problem", Row::label), text("N x m", BenchTables::shape)));
        solvers.forEach(solver -> columns.add(Column.ofSolver(runs, solver, cell)));
        columns.addAll(List.of(further));
        return Column.table(
                        columns,
                        runs.instances().stream()
                                .map(label -> runs.of(label).get(0))
                                .toList())
                .withoutEmptyColumns();
    }

    /** Each solver on each family, since a mean over unlike problems says nothing. */
    Section summary() {
        Table table = new Table()
                .text("family", "solver")
                .numbers(
                        "optimal",
                        "approximate",
                        "of",
                        MEAN,
                        "speed-up over " + runs.options.rival(),
                        "range",
                        "instances compared");
        List<Double> means = new ArrayList<>();
        runs.all().stream()
                .filter(row -> row.wasEntered() && !row.status().equals(Row.DONE))
                .collect(Collectors.groupingBy(
                        row -> List.of(family(row), row.solver()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                // A workload that ran once is no family.
                .filter(rows -> rows.size() > 1 || rows.get(0).workloadSuffix().isEmpty())
                .forEach(rows -> means.add(summarise(table, rows)));
        table.markLowest(MEAN, means);
        return new Section(
                "summary",
                "Summary",
                "A run that did not finish counts as its time limit in the mean, whose shift is "
                        + Numbers.duration(SHIFT_SECONDS)
                        + ". The speed-up is a geometric mean over the instances on which the solver was certified, and its rival finished or ran out of time.",
                table.withoutEmptyColumns(),
                2);
    }

    private static String family(Row row) {
        String family = row.family();
        return row.isOfSweep()
                ? Row.SWEEP
                : (family == null ? "files" : row.hasScale() ? family : family + ":NxM") + row.workloadSuffix();
    }

    /** Adds the line of one solver's rows, and returns their mean. */
    private double summarise(Table table, List<Row> rows) {
        double mean = StatUtils.geometricMean(rows.stream()
                        .mapToDouble(
                                row -> SHIFT_SECONDS + row.finishedSeconds().orElseGet(() -> runs.charge(row)))
                        .toArray())
                - SHIFT_SECONDS;
        List<SpeedUp> speedUps = rows.stream()
                .flatMap(row -> SpeedUp.of(runs, row.label(), row.solver()).stream())
                .toList();
        table.add(
                family(rows.get(0)),
                rows.get(0).solver(),
                count(rows, Row.OPTIMAL),
                count(rows, Row.APPROXIMATE),
                String.valueOf(rows.size()),
                Numbers.duration(mean) + runs.caveat(rows),
                speedUps.isEmpty() ? "" : SpeedUp.mean(runs, speedUps),
                SpeedUp.range(speedUps),
                speedUps.isEmpty() ? "" : String.valueOf(speedUps.size()));
        return mean;
    }

    static String times(double ratio) {
        return Numbers.significant(ratio, 3) + "x";
    }

    static String range(double[] values, DoubleFunction<String> text) {
        String least = text.apply(StatUtils.min(values));
        String most = text.apply(StatUtils.max(values));
        return least.equals(most) ? least : least + " to " + most;
    }

    /** The default solver's lead on each instance. */
    Section auto() {
        Table table = new Table()
                .text("instance", "N x m")
                .numbers(Runs.DEFAULT_SOLVER)
                .text("rival")
                .numbers("its time", "speed-up");
        runs.instances().stream()
                .flatMap(instance -> SpeedUp.of(runs, instance, Runs.DEFAULT_SOLVER).stream())
                .filter(lead -> !lead.rival().solver().equals(Runs.DEFAULT_SOLVER))
                .forEach(lead -> table.add(
                        lead.own().label(),
                        shape(lead.own()),
                        Numbers.duration(lead.ownSeconds()),
                        lead.rivalName(),
                        (lead.atLeast() ? "> " : "") + Numbers.duration(lead.rivalSeconds()),
                        SpeedUp.mean(runs, List.of(lead))));
        return new Section(
                "lead",
                "The default solver",
                "Its rival is the base solver, or else the fastest peer on each instance.",
                table,
                1);
    }

    /** Why rows have no result, each reason once. Skipped rows explain themselves. */
    List<String> notes() {
        return runs.all().stream()
                .filter(row -> row.note() != null && !row.status().equals(Row.SKIPPED))
                .map(row -> row.solver() + (row.wasEntered() ? " on " + row.label() : "") + ": " + row.note())
                .distinct()
                .toList();
    }

    private static String count(List<Row> rows, String status) {
        return String.valueOf(
                rows.stream().filter(row -> row.status().equals(status)).count());
    }

    private static String spread(Row row) {
        List<Double> rounds = row.roundSeconds();
        return rounds.size() < 2 ? "" : Numbers.percent(Collections.max(rounds) / Collections.min(rounds) - 1, 0);
    }

    private static String memory(Row row) {
        Long bytes = row.peakBytes();
        return bytes == null ? "" : (bytes >> 20) + " MB";
    }

    static String shape(Row row) {
        return row.periods() == null ? "" : row.periods() + " x " + row.assets();
    }

    static String iterations(Row row) {
        Long inner = row.innerIterations();
        return Numbers.whole(row.iterations()) + (inner == null || inner == 0 ? "" : "(" + inner + ")");
    }
}
