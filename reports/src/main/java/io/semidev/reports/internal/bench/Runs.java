package io.semidev.reports.internal.bench;

import io.semidev.reports.results.Asked;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rows of one or more records as a single benchmark. Where two records have the same row, the later one counts. */
final class Runs {
    static final String DEFAULT_SOLVER = "auto";

    /** On most data. */
    static final String STRONGEST_PEER = "sift";

    private final List<Results> parts;
    private final Map<List<String>, Row> rows = new LinkedHashMap<>();

    /** The record that each row is from. */
    private final Map<List<String>, Results> origins = new HashMap<>();

    private int replaced;

    Runs(List<Results> parts) {
        this(parts, parts.isEmpty() ? 1 : parts.get(0).seed(), row -> true);
    }

    /** Rows of the {@code commonSeed} do not name it. */
    Runs(List<Results> parts, long commonSeed, Predicate<Row> kept) {
        this.parts = parts;
        for (Results part : parts) {
            for (Row row : part.standalone(commonSeed)) {
                replaced += rows.put(key(row), row) == null ? 0 : 1;
                origins.put(key(row), part);
            }
        }
        List<Row> probed =
                rows.values().stream().filter(row -> row.copySeconds() != null).toList();
        rows.replaceAll((key, row) -> withCopying(row, probed));
        rows.values().removeIf(kept.negate());
    }

    private static List<String> key(Row row) {
        return List.of(row.label(), row.solver());
    }

    /** A slow row is not probed, and must not be charged for copying: it takes the share of its largest kin. */
    private Row withCopying(Row row, List<Row> probed) {
        if (row.copySeconds() != null || !row.isFinished() || !row.hasScale()) {
            return row;
        }
        return probed.stream()
                .filter(kin -> kin.hasScale() && Objects.equals(kin.family(), row.family()))
                .filter(kin -> kin.solver().equals(row.solver())
                        && kin.workloadSuffix().equals(row.workloadSuffix()))
                .filter(kin -> machine(kin).equals(machine(row)))
                .max(Comparator.comparing(kin -> Objects.requireNonNullElse(kin.assets(), 0)))
                .map(row::copyingAs)
                .orElse(row);
    }

    /** By {@link Row#label()}, as everywhere in the reports. */
    List<String> instances() {
        return rows.values().stream().map(Row::label).distinct().toList();
    }

    /** The same benchmark with only some of its rows. */
    Runs only(Predicate<Row> kept) {
        return new Runs(parts, parts.isEmpty() ? 1 : parts.get(0).seed(), kept);
    }

    boolean hasStrongestPeer() {
        return rows.values().stream().anyMatch(row -> row.solver().equals(STRONGEST_PEER) && row.wasEntered());
    }

    List<String> solvers() {
        return rows.values().stream().map(Row::solver).distinct().toList();
    }

    /** Grouped by instance. */
    List<Row> all() {
        return instances().stream().flatMap(instance -> of(instance).stream()).toList();
    }

    List<Row> of(String instance) {
        return rows.values().stream()
                .filter(row -> row.label().equals(instance))
                .toList();
    }

    Optional<Row> find(String instance, String solver) {
        return Optional.ofNullable(rows.get(List.of(instance, solver)));
    }

    /** The finished time of a solver on an instance; NaN if it has none. */
    double seconds(String instance, String solver) {
        return find(instance, solver)
                .map(row -> row.finishedSeconds().orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    /** That time in passes over the data. */
    double passes(String instance, String solver) {
        return find(instance, solver)
                .map(row -> row.passes().orElse(Double.NaN))
                .orElse(Double.NaN);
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
        if (mixed.stream().anyMatch(row -> mixed.stream()
                .anyMatch(other -> other.label().equals(row.label()) && row.hasOtherDataThan(other)))) {
            return " (on different data)";
        }
        List<Row> ofFiles = mixed.stream().filter(row -> row.unit() != null).toList();
        if (ofFiles.stream().anyMatch(row -> ofFiles.stream()
                .anyMatch(other -> other.label().equals(row.label()) && !Objects.equals(row.unit(), other.unit())))) {
            return " (in different units)";
        }
        Stream<String> settings = mixed.stream()
                .flatMap(row -> Stream.ofNullable(origin(row).settings()))
                .map(RunSettings::description);
        return settings.distinct().count() > 1 ? " (under different settings)" : "";
    }
}
