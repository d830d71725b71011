package io.semidev.reports.internal.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One results.json. Fields that a file lacks are null. */
public record Results(int format, Machine machine, @Nullable RunSettings settings, List<Row> runs) {
    /** The format that this release writes. */
    public static final int FORMAT = 1;

    public Results {
        runs.forEach(row -> Objects.requireNonNull(row, "a run is null"));
    }

    public Optional<Row> find(String instance, String solver) {
        return runs.stream()
                .filter(row -> row.instance().equals(instance) && row.solver().equals(solver))
                .findFirst();
    }

    public Results with(Row row) {
        return new Results(
                format,
                machine,
                settings,
                Stream.concat(runs.stream(), Stream.of(row)).toList());
    }
}
