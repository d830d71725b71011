package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where and how the rows of some records were measured, and whether their times may be compared. */
final class Provenance {
    private final List<Results> parts;

    Provenance(List<Results> parts) {
        this.parts = parts;
    }

    /** Machines are numbered in this order where there are several. */
    List<String> machines() {
        return distinct(part -> Stream.of(part.machine().description()));
    }

    List<String> commands() {
        return distinct(part -> settings(part).flatMap(settings -> settings.commands().stream()));
    }

    /** The differences that make times unlike. Commits are meant to differ, and each row has its seed and limit. */
    List<String> warnings() {
        Map<String, List<String>> aspects = new LinkedHashMap<>();
        aspects.put("on different machines", machines());
        aspects.put("with different settings", distinct(part -> settings(part).map(RunSettings::description)));
        aspects.put("with different kernels", distinct(Provenance::kernels));
        aspects.put("with different efforts", distinct(part -> part.runs().stream()
                .flatMap(row -> Stream.ofNullable(row.fingerprint().get(Row.EFFORT)))));
        return aspects.entrySet().stream()
                .filter(aspect -> aspect.getValue().size() > 1)
                .map(aspect ->
                        "Warning: these runs were made " + aspect.getKey() + ", so compare their times with care.")
                .toList();
    }

    List<String> facts() {
        List<String> lines = new ArrayList<>();
        List<String> machines = machines();
        machines.forEach(machine -> lines.add(
                "Machine" + (machines.size() > 1 ? " " + (machines.indexOf(machine) + 1) : "") + ": " + machine));
        settings().forEach(settings -> lines.add("Settings: " + settings));
        list(lines, "Time limit", distinct(Provenance::limits));
        list(lines, "Seed", seeds());
        list(lines, "Files' unit", distinct(part -> part.runs().stream()
                .filter(row -> row.family() == null)
                .flatMap(row -> Stream.ofNullable(row.unit()))));
        distinct(Provenance::kernels).forEach(kernels -> lines.add("Kernels: " + kernels));
        list(lines, "Commit", distinct(part -> Stream.ofNullable(part.machine().commit())));
        return lines;
    }

    private List<String> settings() {
        return distinct(part -> settings(part)
                .flatMap(own -> part.runs().isEmpty()
                        ? Stream.of(own)
                        : part.runs().stream()
                                .map(row -> own.withTolerances(
                                        Objects.requireNonNullElse(row.tolerance(), own.tolerance()),
                                        Objects.requireNonNullElse(row.kktTolerance(), own.kktTolerance()))))
                .distinct()
                .map(RunSettings::description));
    }

    private static Stream<RunSettings> settings(Results part) {
        return Stream.ofNullable(part.settings());
    }

    private static Stream<String> limits(Results part) {
        return part.standalone(part.seed()).stream()
                .map(Row::limitSeconds)
                .filter(Double::isFinite)
                .map(Numbers::duration);
    }

    /** The first is that of the rows that name none. */
    private List<String> seeds() {
        return distinct(part -> Stream.concat(
                        settings(part).map(RunSettings::seed),
                        part.runs().stream().flatMap(row -> Stream.ofNullable(row.seed())))
                .map(String::valueOf));
    }

    private static Stream<String> kernels(Results part) {
        String asked = settings(part).map(RunSettings::kernelsAsked).findAny().orElse("vector");
        return Stream.ofNullable(part.machine().kernels())
                .map(best -> asked.equals("auto")
                        ? "the default choice (" + best + " at best)"
                        : asked.equals("scalar") ? asked : best);
    }

    private List<String> distinct(Function<Results, Stream<String>> values) {
        return parts.stream().flatMap(values).distinct().toList();
    }

    private static void list(List<String> lines, String subject, List<String> values) {
        if (!values.isEmpty()) {
            lines.add(subject + (values.size() > 1 ? "s: " : ": ") + String.join(", ", values));
        }
    }
}
