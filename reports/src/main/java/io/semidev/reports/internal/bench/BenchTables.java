package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Row;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The tables of a benchmark report. */
final class BenchTables {
    /** Keeps timer noise on the quickest solves from ruling the mean, without flattening times of a millisecond. */
    static final double SHIFT_SECONDS = 1e-4;

    private final Runs runs;

    BenchTables(Runs runs) {
        this.runs = runs;
    }

    /** A column of the table of all runs. */
    private record Column(String title, boolean text, Function<Row, String> cell) {}

    /** Every row, laid out as the paper's tables are, with its figures beside ours where it has any. */
    Table full() {
        return of(columns());
    }

    /** Those columns alone, in that order. */
    Table only(String... titles) {
        return of(Stream.of(titles)
                .flatMap(title -> columns().stream().filter(column -> column.title.equals(title)))
                .toList());
    }

    /** The instance and the solver, and all the columns but those. */
    Table without(String... titles) {
        return of(columns().stream()
                .filter(column -> Set.of("instance", "solver").contains(column.title)
                        || !List.of(titles).contains(column.title))
                .sorted(Comparator.comparing(
                        column -> !Set.of("instance", "solver").contains(column.title)))
                .toList());
    }

    private Table of(List<Column> columns) {
        Table table = new Table();
        for (Column column : columns) {
            if (column.text) {
                table.text(column.title);
            } else {
                table.numbers(column.title);
            }
        }
        runs.all()
                .forEach(row -> table.add(
                        columns.stream().map(column -> column.cell.apply(row)).toList()));
        return table.withoutEmptyColumns();
    }

    /** The unit, the limit and the machine are shown only where rows differ in them. */
    private List<Column> columns() {
        boolean limitsDiffer =
                runs.all().stream().map(Row::limitSeconds).distinct().count() > 1;
        boolean unitsDiffer = runs.all().stream()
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
                new Column("status", true, Row::status),
                new Column("iterations", false, BenchTables::iterations),
                new Column("time", false, row -> Numbers.duration(row.seconds())),
                new Column("copying", false, row -> Numbers.percent(row.copyShare(), 0)),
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
                new Column("spread", false, BenchTables::spread),
                new Column("memory", false, BenchTables::memory),
                new Column("KKT", false, row -> Numbers.scientific(row.kkt())),
                new Column("gap", false, row -> Numbers.scientific(row.gap())),
                new Column("paper iter.", false, row -> published(row, 0, "")),
                new Column("paper time", false, row -> published(row, 1, " s")),
                new Column("paper KKT", false, row -> published(row, 2, "")));
    }

    private static String published(Row row, int figure, String unit) {
        String text = PaperTables.published(row.label(), row.solver()).get(figure);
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
                .text("machine", "unit");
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
                    PaperTables.published(row.label(), row.solver()).get(1),
                    Objects.toString(row.note(), ""),
                    Objects.toString(row.workload(), ""),
                    Numbers.whole(row.seed()),
                    String.valueOf(row.rounds().size()),
                    Numbers.exact(row.copySeconds()),
                    Numbers.whole(row.peakBytes()),
                    Numbers.exact(row.limitSeconds()),
                    runs.machine(row),
                    Objects.toString(row.unit(), ""));
        }
        return table;
    }

    /** Each solver on each family, since a mean over unlike problems says nothing. */
    Table summary() {
        Table table = new Table()
                .text("family", "solver")
                .numbers(
                        "optimal",
                        "approximate",
                        "of",
                        "shifted geometric mean",
                        "speed-up over fastest peer",
                        "range");
        runs.all().stream()
                .filter(row -> row.wasEntered() && !row.status().equals(Row.DONE))
                .collect(Collectors.groupingBy(
                        row -> List.of(family(row), row.solver()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                // A workload that ran once is no family.
                .filter(rows -> rows.size() > 1 || rows.get(0).workloadSuffix().isEmpty())
                .forEach(rows ->
                        summarise(table, family(rows.get(0)), rows.get(0).solver(), rows));
        return table.withoutEmptyColumns();
    }

    private static String family(Row row) {
        String family = row.family();
        return (family == null ? "files" : row.hasScale() ? family : family + " shapes") + row.workloadSuffix();
    }

    private void summarise(Table table, String family, String solver, List<Row> rows) {
        double[] shifted = rows.stream()
                .mapToDouble(row -> SHIFT_SECONDS + row.finishedSeconds().orElseGet(() -> runs.charge(row)))
                .toArray();
        List<SpeedUp> speedUps = rows.stream()
                .flatMap(row -> SpeedUp.of(runs, row.label(), solver).stream())
                .toList();
        table.add(
                family,
                solver,
                count(rows, Row.OPTIMAL),
                count(rows, Row.APPROXIMATE),
                String.valueOf(rows.size()),
                Numbers.duration(StatUtils.geometricMean(shifted) - SHIFT_SECONDS) + runs.caveat(rows),
                speedUps.isEmpty() ? "" : SpeedUp.mean(runs, speedUps) + " on " + speedUps.size(),
                SpeedUp.range(speedUps));
    }

    static String times(double ratio) {
        return Numbers.significant(ratio, 3) + "x";
    }

    static String range(double[] values, DoubleFunction<String> text) {
        String least = text.apply(StatUtils.min(values));
        String most = text.apply(StatUtils.max(values));
        return least.equals(most) ? least : least + " to " + most;
    }

    /** The default solver against the peers . */
    Table auto() {
        Table table = new Table()
                .text("instance", "N x m")
                .numbers("auto")
                .text("fastest peer")
                .numbers("its time", "speed-up");
        for (String instance : runs.instances()) {
            Optional<Row> auto = runs.find(instance, Runs.DEFAULT_SOLVER).filter(Row::isFinished);
            Optional<SpeedUp> speedUp = SpeedUp.of(runs, instance, Runs.DEFAULT_SOLVER);
            auto.ifPresent(row -> table.add(
                    instance,
                    shape(row),
                    Numbers.duration(row.seconds()),
                    speedUp.map(SpeedUp::rivalName).orElse(""),
                    speedUp.map(found -> (found.atLeast() ? "> " : "") + Numbers.duration(found.rivalSeconds()))
                            .orElse(""),
                    speedUp.map(found -> SpeedUp.mean(runs, List.of(found))).orElse("")));
        }
        return table.withoutEmptyColumns();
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
