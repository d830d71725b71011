package io.semidev.reports.internal.bench;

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
import org.apache.commons.math3.stat.StatUtils;

/** The tables of a benchmark report. */
final class BenchTables {
    /** Keeps timer noise on the quickest solves from ruling the mean, without flattening times of a millisecond. */
    static final double SHIFT_SECONDS = 1e-4;

    private static final String MARKS =
            "The best time to a certified answer is in bold. A * marks an answer that passed only the solver's own test, and > a run that met its limit on time or iterations.";

    private static final Set<String> KEYS = Set.of("instance", "solver", "status");
    private static final Set<String> FURTHER =
            Set.of("N x m", "unit", "copying", "limit", "machine", "rounds", "spread", "memory");
    private static final String MEAN = "shifted geometric mean";

    private final Runs runs;

    BenchTables(Runs runs) {
        this.runs = runs;
    }

    /** A column of the table of all runs, with the sentence that explains it if its title does not. */
    private record Column(String title, boolean text, String meaning, Function<Row, String> cell) {
        Column(String title, boolean text, Function<Row, String> cell) {
            this(title, text, "", cell);
        }
    }

    /** Every row, laid out as the paper's tables are, with its figures beside ours where it has any. */
    Section full() {
        return section("runs", "All runs", columns(), runs.all());
    }

    /** The columns that a paper's table has, and that fit a terminal. */
    Section main(String name, String heading, Predicate<Row> wanted) {
        return section(
                name,
                heading,
                columns().stream()
                        .filter(column -> !FURTHER.contains(column.title))
                        .toList(),
                runs.all().stream().filter(wanted).toList());
    }

    /** The same for a page, which has no room for the status, so the time carries it. */
    Section timings(String name, String heading, Predicate<Row> wanted) {
        Column time = new Column("time", false, MARKS, BenchTables::markedTime);
        List<Column> columns = columns().stream()
                .filter(column -> !FURTHER.contains(column.title) && !column.title.equals("status"))
                .map(column -> column.title.equals("time") ? time : column)
                .toList();
        return section(
                name, heading, columns, runs.all().stream().filter(wanted).toList());
    }

    private static String markedTime(Row row) {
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
                columns().stream()
                        .filter(column -> FURTHER.contains(column.title) || KEYS.contains(column.title))
                        .toList(),
                runs.all());
    }

    private Section section(String name, String heading, List<Column> columns, List<Row> rows) {
        Table table = of(columns, rows);
        List<String> shown = table.titles();
        return new Section(
                name,
                heading,
                columns.stream()
                        .filter(column -> shown.contains(column.title) && !column.meaning.isEmpty())
                        .map(Column::meaning)
                        .collect(Collectors.joining(" ")),
                table,
                shown.indexOf("solver") + 1);
    }

    private static Table of(List<Column> columns, List<Row> rows) {
        Table table = new Table();
        for (Column column : columns) {
            if (column.text) {
                table.text(column.title);
            } else {
                table.numbers(column.title);
            }
        }
        rows.forEach(row ->
                table.add(columns.stream().map(column -> column.cell.apply(row)).toList()));
        table.markLowest(
                "time",
                rows.stream()
                        .map(row -> row.isCertified() ? row.finishedSeconds().getAsDouble() : Double.NaN)
                        .toList());
        return table.withoutEmptyColumns();
    }

    /** The unit, the limit and the machine are shown only where rows differ in them. */
    private List<Column> columns() {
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
        return List.of(
                new Column("instance", true, Row::label),
                new Column("N x m", true, BenchTables::shape),
                new Column("unit", true, row -> unitsDiffer ? Objects.toString(row.unit(), "") : ""),
                new Column("solver", true, Row::solver),
                new Column(
                        "status",
                        true,
                        "An optimal answer is certified within the tolerance; an approximate one passed only the solver's own test.",
                        Row::status),
                new Column("iterations", false, "Inner iterations are in brackets.", BenchTables::iterations),
                new Column("time", false, row -> Numbers.duration(row.netSeconds())),
                new Column("speed-up", false, "The speed-up is over the base solver.", this::overBase),
                new Column(
                        "copying",
                        false,
                        "Copying is the share of a peer's call that went into handing it the model, which its time leaves out.",
                        row -> Numbers.percent(row.copyShare(), 0)),
                new Column(
                        "limit",
                        false,
                        row -> limitsDiffer && row.allowance() != null ? Numbers.duration(row.limitSeconds()) : ""),
                new Column(
                        "machine",
                        false,
                        row -> machines.size() > 1 ? String.valueOf(machines.indexOf(runs.machine(row)) + 1) : ""),
                new Column(
                        "rounds",
                        false,
                        row -> row.roundSeconds().isEmpty()
                                ? ""
                                : String.valueOf(row.roundSeconds().size())),
                new Column(
                        "spread",
                        false,
                        "Spread is by how much the slowest round exceeds the fastest.",
                        BenchTables::spread),
                new Column("memory", false, BenchTables::memory),
                new Column("KKT", false, "KKT is the paper's relative residual.", row -> Numbers.scientific(row.kkt())),
                new Column(
                        "gap",
                        false,
                        "The gap is the certified relative distance from the optimum.",
                        row -> Numbers.scientific(row.gap())),
                new Column("paper iter.", false, row -> published(row, 0, "")),
                new Column("paper time", false, PaperTables.CAVEAT, row -> published(row, 1, " s")),
                new Column("paper KKT", false, row -> published(row, 2, "")));
    }

    private String overBase(Row row) {
        return SpeedUp.of(runs, row.label(), row.solver())
                .filter(found -> runs.options.base() != null)
                .map(found -> SpeedUp.mean(runs, List.of(found)))
                .orElse("");
    }

    /** An LP solver stands beside the paper's own. */
    private String published(Row row, int figure, String unit) {
        String solver = row.peer() ? PaperTables.LP_SOLVER : row.solver();
        String text =
                runs.options.published() ? PaperTables.published(row, solver).get(figure) : "";
        return text.isEmpty() ? "" : text + unit;
    }

    /** Every row with all its digits, for other programs. */
    Table raw() {
        Table table = new Table()
                .text("instance", "solver", "status")
                .numbers("periods", "assets", "seconds", "passSeconds", "buildSeconds", "iterations", "innerIterations")
                .numbers("work", "objective", "gap", "kkt", "paperSecondsOnOtherHardware")
                .text("note", "workload")
                .numbers("seed", "rounds", "copySeconds", "peakBytes", "timeLimitSeconds")
                .text("machine", "unit")
                .numbers("radius", "targetReturn", "tolerance", "kktTolerance", "netSeconds");
        for (Row row : runs.all()) {
            table.add(
                    row.instance(),
                    row.solver(),
                    row.status(),
                    Objects.toString(row.periods(), ""),
                    Objects.toString(row.assets(), ""),
                    Numbers.exact(row.seconds()),
                    Numbers.exact(row.passSeconds()),
                    Numbers.exact(row.buildSeconds()),
                    Numbers.whole(row.iterations()),
                    Numbers.whole(row.innerIterations()),
                    Numbers.whole(row.work()),
                    Numbers.exact(row.objective()),
                    Numbers.exact(row.gap()),
                    Numbers.exact(row.kkt()),
                    row.peer() ? "" : published(row, 1, ""),
                    Objects.toString(row.note(), ""),
                    Objects.toString(row.workload(), ""),
                    Numbers.whole(row.seed()),
                    String.valueOf(row.rounds().size()),
                    Numbers.exact(row.copySeconds()),
                    Numbers.whole(row.peakBytes()),
                    Numbers.exact(row.limitSeconds()),
                    runs.machine(row),
                    Objects.toString(row.unit(), ""),
                    Numbers.exact(row.radius()),
                    Numbers.exact(row.targetReturn()),
                    Numbers.exact(row.tolerance()),
                    Numbers.exact(row.kktTolerance()),
                    Numbers.exact(row.netSeconds()));
        }
        return table;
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

    /** By how much the slowest round exceeds the fastest. */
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
