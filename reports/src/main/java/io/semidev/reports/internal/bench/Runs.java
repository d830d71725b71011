package io.semidev.reports.internal.bench;

import io.semidev.reports.results.Asked;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one or more records as a single benchmark. Where two records have the same row, the later one counts. */
final class Runs {
    static final String DEFAULT_SOLVER = "auto";

    /** On most data. */
    static final String STRONGEST_PEER = "sift";

    private final List<Results> parts;
    private final Map<List<String>, Row> rows = new LinkedHashMap<>();

    /** The record that each row is from. */
    private final Map<List<String>, Results> origins = new HashMap<>();

    /** Each instance's rows, in the order of the first. */
    private final Map<String, List<Row>> byInstance;

    private int replaced;

    final ReportOptions options;

    Runs(List<Results> parts) {
        this(parts, ReportOptions.DEFAULT);
    }

    Runs(List<Results> parts, ReportOptions options) {
        this(parts, parts.isEmpty() ? 1 : parts.get(0).seed(), row -> true, options);
    }

    /** Rows of the {@code commonSeed} do not name it. */
    Runs(List<Results> parts, long commonSeed, Predicate<Row> kept, ReportOptions options) {
        this.parts = parts;
        this.options = options;
        for (Results part : parts) {
            for (Row row : part.standalone(commonSeed)) {
                replaced += rows.put(key(row), row) == null ? 0 : 1;
                origins.put(key(row), part);
            }
        }
        Map<List<String>, Row> probed = new HashMap<>();
        rows.values().stream()
                .filter(row -> row.copySeconds() != null && row.hasScale())
                .forEach(row -> probed.merge(
                        kin(row),
                        row,
                        BinaryOperator.maxBy(
                                Comparator.comparing(one -> Objects.requireNonNullElse(one.assets(), 0)))));
        rows.replaceAll((key, row) -> withCopying(row, probed.get(kin(row))));
        rows.values().removeIf(kept.negate());
        byInstance = rows.values().stream()
                .collect(Collectors.groupingBy(Row::label, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<String> key(Row row) {
        return List.of(row.label(), row.solver());
    }

    /** A slow row is not probed, and must not be charged for copying: it takes the share of its largest kin. */
    private static Row withCopying(Row row, @Nullable Row largest) {
        return largest == null || row.copySeconds() != null || !row.isFinished() || !row.hasScale()
                ? row
                : row.with(copy -> {
                    copy.note = "its copying is taken as the share on " + largest.label();
                    copy.copySeconds = largest.copyShare() * Objects.requireNonNull(row.seconds());
                });
    }

    private List<String> kin(Row row) {
        return List.of(String.valueOf(row.family()), row.solver(), row.workloadSuffix(), machine(row));
    }

    /** By {@link Row#label()}, as everywhere in the reports. */
    List<String> instances() {
        return List.copyOf(byInstance.keySet());
    }

    /** The same benchmark with only some of its rows. */
    Runs only(Predicate<Row> kept) {
        return new Runs(parts, parts.isEmpty() ? 1 : parts.get(0).seed(), kept, options);
    }

    boolean hasStrongestPeer() {
        return rows.values().stream().anyMatch(row -> row.solver().equals(STRONGEST_PEER) && row.wasEntered());
    }

    List<String> solvers() {
        return rows.values().stream().map(Row::solver).distinct().toList();
    }

    /** Grouped by instance. */
    List<Row> all() {
        return byInstance.values().stream().flatMap(List::stream).toList();
    }

    List<Row> of(String instance) {
        return byInstance.getOrDefault(instance, List.of());
    }

    Optional<Row> find(String instance, String solver) {
        return Optional.ofNullable(rows.get(List.of(instance, solver)));
    }

    Optional<Row> fastest(String instance, Predicate<Row> eligible) {
        return of(instance).stream()
                .filter(row -> eligible.test(row) && row.isFinished())
                .min(Comparator.comparingDouble(row -> row.finishedSeconds().getAsDouble()));
    }

    /** What a run that did not finish is charged: its own time limit, or without one the slowest time on record. */
    double charge(Row row) {
        return Double.isFinite(row.limitSeconds())
                ? row.limitSeconds()
                : rows.values().stream()
                        .flatMapToDouble(other -> other.finishedSeconds().stream())
                        .max()
                        .orElse(1);
    }

    Provenance provenance() {
        return new Provenance(parts);
    }

    /** How many rows gave way to those of a later record. */
    int replaced() {
        return replaced;
    }

    /** How many rows were asked for and lack a round or more, since their run was cut off. */
    long unfinished() {
        return parts.stream()
                .flatMap(part -> part.asked().stream())
                .filter(Asked::pending)
                .count();
    }

    String machine(Row row) {
        return origin(row).machine().description();
    }

    private Results origin(Row row) {
        return Objects.requireNonNull(origins.get(key(row)));
    }

    /** What must follow a figure that is made of these rows' times: nothing, unless they were measured unlike. */
    String caveat(List<Row> mixed) {
        if (mixed.stream().map(this::machine).distinct().count() > 1) {
            return " (across machines)";
        }
        Collection<List<Row>> tasks =
                mixed.stream().collect(Collectors.groupingBy(Row::label)).values();
        if (tasks.stream()
                .anyMatch(same -> same.stream().anyMatch(row -> same.stream().anyMatch(row::hasOtherDataThan)))) {
            return " (on different data)";
        }
        if (tasks.stream()
                .anyMatch(same -> same.stream()
                                .map(Row::unit)
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 1)) {
            return " (in different units)";
        }
        Stream<String> settings = mixed.stream()
                .flatMap(row -> Stream.ofNullable(origin(row).settings()))
                .map(RunSettings::description);
        return settings.distinct().count() > 1 ? " (under different settings)" : "";
    }
}
