package io.semidev.bench.internal.harness;

import io.semidev.bench.internal.harness.Fingerprints.Part;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.ThisMachine;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.results.Allowance;
import io.semidev.reports.results.Machine;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which saved rows still stand for the run that is starting, and keeps the old record if any does not. */
final class Resumption {
    /** A notice names this many rows, and counts the others. */
    private static final int NAMED_ROWS = 3;

    private final Map<Job, Map<String, String>> fingerprints;
    private final Consumer<String> notices;

    /** Takes each job of the run with its fingerprint. */
    Resumption(Map<Job, Map<String, String>> fingerprints, Consumer<String> notices) {
        this.fingerprints = fingerprints;
        this.notices = notices;
    }

    /** The record to go on from. Nothing is lost: the file is copied before any row leaves it. */
    Results from(Path file, RunSettings settings) {
        Machine machine = ThisMachine.describe();
        if (!Files.exists(file)) {
            return Results.of(machine, settings, List.of());
        }
        Results saved = ResultsFile.read(file);
        List<Row> kept = new ArrayList<>();
        Map<String, List<Row>> leaving = new LinkedHashMap<>();
        for (Row row : saved.runs()) {
            Optional<Job> job = jobOf(row);
            Optional<String> reason = whyStale(row, job);
            if (reason.isPresent()) {
                String fate = job.isPresent() ? "measuring again, since " : "setting aside, since ";
                leaving.computeIfAbsent(fate + reason.get(), key -> new ArrayList<>())
                        .add(row);
            } else if (job.isEmpty() || !wasNeverTried(row)) {
                kept.add(row);
            }
        }
        leaving.forEach((reason, rows) -> notices.accept(reason + ": " + names(rows)));
        if (!leaving.isEmpty()) {
            notices.accept("the old record is kept as " + ResultsFile.copyAside(file));
        }
        boolean continues = !kept.isEmpty();
        List<String> commands = Stream.of(continues ? saved.settings() : null, settings)
                .filter(Objects::nonNull)
                .flatMap(part -> part.commands().stream())
                .distinct()
                .toList();
        return Results.of(machine, settings.withCommands(commands), kept).asking(continues ? saved.asked() : List.of());
    }

    private Optional<Job> jobOf(Row row) {
        return fingerprints.keySet().stream()
                .filter(job -> job.solver().equals(row.solver()) && job.label().equals(row.label()))
                .findFirst();
    }

    private Optional<String> whyStale(Row row, Optional<Job> asked) {
        if (row.fingerprint().isEmpty()) {
            return Optional.of("an earlier release saved no fingerprint");
        }
        if (row.fingerprint().containsKey(Part.EXTERNAL.key)) {
            return Optional.of("an external solver may have changed");
        }
        // A row that is not asked for now must still agree with the rows beside which it will be shown.
        return fingerprints.entrySet().stream()
                .flatMap(now ->
                        Fingerprints.change(row.fingerprint(), now.getValue(), sharedParts(row, now.getKey())).stream())
                .max(Comparator.comparingInt(String::length))
                .or(() -> asked.flatMap(job -> grownAllowance(row, job.allowance())));
    }

    private static Set<Part> sharedParts(Row row, Job job) {
        if (job.label().equals(row.label()) && job.solver().equals(row.solver())) {
            return EnumSet.allOf(Part.class);
        }
        Set<Part> parts = EnumSet.copyOf(Part.OF_THE_RUN);
        if (job.instance().name().equals(row.instance())) {
            parts.add(Part.DATA);
        }
        if (job.instance().workloadLabel().equals(row.workload())) {
            parts.add(Part.MANDATE);
        }
        return parts;
    }

    private static Optional<String> grownAllowance(Row row, Allowance now) {
        if (row.status().equals(Row.TIME_LIMIT) && now.seconds() > row.limitSeconds()) {
            return Optional.of("the time limit grew from " + Numbers.duration(row.limitSeconds()) + " to "
                    + Numbers.duration(now.seconds()));
        }
        Long heap = row.allowance() == null ? null : row.allowance().heapBytes();
        boolean moreHeap = heap != null && now.heapBytes() != null && now.heapBytes() > heap;
        return row.status().equals(Row.OUT_OF_MEMORY) && moreHeap ? Optional.of("the heap grew") : Optional.empty();
    }

    /** Such a row holds no measurement, and its cause may be gone, so it is worked out again. */
    private static boolean wasNeverTried(Row row) {
        return row.status().equals(Row.SKIPPED) || row.status().equals(Row.UNAVAILABLE);
    }

    private static String names(List<Row> rows) {
        return rows.stream()
                        .limit(NAMED_ROWS)
                        .map(row -> row.solver() + " on " + row.label())
                        .collect(Collectors.joining(", "))
                + (rows.size() > NAMED_ROWS ? " and " + (rows.size() - NAMED_ROWS) + " more" : "");
    }
}
