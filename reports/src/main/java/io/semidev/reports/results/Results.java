package io.semidev.reports.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One results.json. Fields that a file lacks are null or empty.
 *
 * @param pairing the same in the two records of an {@code ab} run, whose rounds were timed in pairs
 * @param parts the records that {@code report} merged into this one, each with its own machine and settings
 */
public record Results(
        int format,
        Machine machine,
        @Nullable RunSettings settings,
        @Nullable String pairing,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Asked> asked,
        List<Row> runs,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Results> parts) {
    /** The format that this release writes. */
    public static final int FORMAT = 1;

    public Results {
        parts = parts == null ? List.of() : List.copyOf(parts);
        asked = asked == null ? List.of() : List.copyOf(asked);
        runs.forEach(row -> Objects.requireNonNull(row, "a run is null"));
    }

    public static Results of(Machine machine, RunSettings settings, List<Row> runs) {
        return new Results(FORMAT, machine, settings, null, List.of(), runs, List.of());
    }

    public Results paired(String id) {
        return new Results(format, machine, settings, id, asked, runs, parts);
    }

    /** These records, or those that they were merged from. Where tolerances differ, each row names its own. */
    public static List<Results> toMerge(List<Results> records) {
        List<Results> parts = records.stream()
                .flatMap(record -> record.parts.isEmpty() ? Stream.of(record) : record.parts.stream())
                .map(part -> part.withRuns(part.standalone(part.seed())))
                .toList();
        return naming(Row.KKT_TOLERANCE, Row::kktTolerance, naming(Row.TOLERANCE, Row::tolerance, parts));
    }

    private static List<Results> naming(String flag, Function<Row, @Nullable Double> tolerance, List<Results> parts) {
        long values = parts.stream()
                .flatMap(part -> part.runs.stream())
                .map(tolerance)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        UnaryOperator<Row> named = row -> {
            Double own = tolerance.apply(row);
            return own == null ? row : row.with(copy -> copy.workload = Row.naming(row.workload(), flag, own));
        };
        return values < 2
                ? parts
                : parts.stream()
                        .map(part -> part.withRuns(part.runs.stream().map(named).toList()))
                        .toList();
    }

    /** By {@link Row#label()}. */
    public Optional<Row> find(String label, String solver) {
        return runs.stream()
                .filter(row -> row.solver().equals(solver) && row.label().equals(label))
                .findFirst();
    }

    /** The seed of the generated instances whose rows name none. */
    public long seed() {
        return settings == null ? 1 : settings.seed();
    }

    /** Adds a row, or a round to the row that is there. */
    public Results with(Row round) {
        List<Row> rows = new ArrayList<>(runs);
        find(round.label(), round.solver())
                .ifPresentOrElse(row -> rows.set(rows.indexOf(row), row.plus(round)), () -> rows.add(round));
        return withRuns(List.copyOf(rows));
    }

    public Results withRuns(List<Row> rows) {
        return new Results(format, machine, settings, pairing, asked, rows, parts);
    }

    /** Records up to 1.2.0 hold paths as they were typed. */
    Results withShortPaths() {
        ShortPaths labels = ShortPaths.in(
                Stream.concat(runs.stream().map(Row::workload), asked.stream().map(Asked::workload))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
        Function<@Nullable String, @Nullable String> shorten = text -> text == null ? null : labels.shorten(text);
        return new Results(
                format,
                machine,
                settings == null
                        ? null
                        : settings.withCommands(settings.commands().stream()
                                .map(command -> ShortPaths.withoutAbsolute(command))
                                .toList()),
                pairing,
                asked.stream()
                        .map(row -> new Asked(
                                row.instance(), shorten.apply(row.workload()), row.seed(), row.solver(), row.pending()))
                        .toList(),
                runs.stream()
                        .map(row -> row.with(copy -> {
                            copy.workload = shorten.apply(row.workload());
                            copy.note = shorten.apply(row.note());
                        }))
                        .toList(),
                parts);
    }

    /** These take the place of earlier requests for the same rows. */
    public Results asking(List<Asked> requests) {
        Map<List<String>, Asked> all = new LinkedHashMap<>();
        Stream.concat(asked.stream(), requests.stream())
                .forEach(request -> all.put(List.of(request.label(seed()), request.solver()), request));
        return new Results(format, machine, settings, pairing, List.copyOf(all.values()), runs, parts);
    }

    /**
     * The rows as they must read beside those of a record with another seed and time limit: each has its own limit, and
     * names its seed unless that is {@code commonSeed}.
     */
    public List<Row> standalone(long commonSeed) {
        return runs.stream()
                .map(row -> row.with(copy -> {
                    if (row.allowance() == null && settings != null && settings.timeLimitSeconds() > 0) {
                        copy.allowance = new Allowance(settings.timeLimitSeconds(), null);
                    }
                    if (row.tolerance() == null && settings != null && settings.tolerance() > 0) {
                        copy.tolerance = settings.tolerance();
                        copy.kktTolerance = settings.kktTolerance();
                    }
                    if (row.family() != null) {
                        long seed = Objects.requireNonNullElse(row.seed(), seed());
                        copy.seed = seed == commonSeed ? null : seed;
                    }
                }))
                // Release 1.0.0 recorded a run that ended at the limit with a good answer as finished.
                .map(Row::heldToLimit)
                .map(Row::withItsUnit)
                .toList();
    }
}
