package io.semidev.reports.internal.bench;

import io.semidev.reports.results.Machine;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Invented rows, made by field name so that a new field in the record changes no test. */
final class Fixtures {
    static final double TIME_LIMIT = 60;

    private Fixtures() {}

    /** An optimal run with ten rounds, spread over 1% either side of {@code seconds}. */
    static Row solved(String instance, String solver, double seconds) {
        List<Double> samples = IntStream.range(0, 10)
                .mapToObj(sample -> seconds * (0.991 + 0.002 * sample))
                .toList();
        Row timed = with(
                ended(instance, solver, Row.OPTIMAL),
                Map.of("seconds", seconds, "samples", samples, "roundSeconds", samples));
        return with(timed, Map.of("iterations", 100, "work", 1000, "yardstickSeconds", 1e-4, "passSeconds", 1e-3));
    }

    static Row ended(String instance, String solver, String status) {
        return toRow(Map.of("instance", instance, "solver", solver, "status", status, "periods", 200, "assets", 40));
    }

    static Row peer(Row row) {
        return with(row, Map.of("peer", true));
    }

    static Row with(Row row, Map<String, Object> changes) {
        Map<Object, Object> fields = new HashMap<>();
        Map<?, ?> present = ResultsFile.fromLine(ResultsFile.toLine(row), Map.class);
        fields.putAll(present);
        fields.putAll(changes);
        return toRow(fields);
    }

    private static Row toRow(Map<?, ?> fields) {
        return ResultsFile.fromLine(ResultsFile.toLine(fields), Row.class);
    }

    static Results results(Row... rows) {
        return resultsOn("one processor", rows);
    }

    static Results resultsOn(String cpu, Row... rows) {
        Machine machine = ResultsFile.fromLine(ResultsFile.toLine(Map.of("cpu", cpu)), Machine.class);
        RunSettings settings = new RunSettings(1e-6, 1e-5, TIME_LIMIT, 2, 1, "auto", List.of("semidev bench"));
        return Results.of(machine, settings, List.of(rows));
    }
}
