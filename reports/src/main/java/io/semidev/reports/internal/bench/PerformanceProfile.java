package io.semidev.reports.internal.bench;

import io.semidev.reports.results.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures behind Dolan and Moré's performance profile. */
final class PerformanceProfile {
    private static final List<String> RULES = List.of(
            "A solver's share is of the instances that it was run on. Where it was not asked, is unavailable or does not"
                    + " take the problem, the instance counts neither for nor against it, and its name says how many are left.",
            "Only a certified answer counts as solved. An approximate or wrong answer, a time-out and a crash are failures,"
                    + " and so is an instance that was skipped after such a failure on a smaller one.",
            "Each time is divided by the fastest certified time on that instance. A peer's copying is left out.",
            "An instance that only one solver was run on is left out.");

    private PerformanceProfile() {}

    /** What is stated under the chart. */
    static List<String> rules(Runs runs) {
        String caveats = runs.instances().stream()
                .map(runs::of)
                .map(runs::caveat)
                .distinct()
                .collect(Collectors.joining());
        return Stream.concat(
                        RULES.stream(),
                        Stream.of("Some ratios are of unlike runs" + caveats + ".")
                                .filter(rule -> !caveats.isEmpty()))
                .toList();
    }

    /** Each solver's time over the fastest, in rising order, on each instance that counts for it. A failure is infinite. */
    static Map<String, double[]> of(Runs runs) {
        Map<String, double[]> profile = new LinkedHashMap<>();
        for (String solver : runs.solvers()) {
            double[] ratios = runs.instances().stream()
                    .filter(instance ->
                            runs.of(instance).stream().filter(Row::wasEntered).count() > 1)
                    .flatMap(instance -> runs.find(instance, solver).filter(Row::wasEntered).stream())
                    .mapToDouble(row -> overFastest(runs, row))
                    .sorted()
                    .toArray();
            if (ratios.length > 0) {
                profile.put(solver, ratios);
            }
        }
        return profile;
    }

    private static double overFastest(Runs runs, Row row) {
        if (!row.isCertified()) {
            return Double.POSITIVE_INFINITY;
        }
        Row fastest = runs.fastest(row.label(), Row::isCertified).orElseThrow();
        return row.finishedSeconds().getAsDouble() / fastest.finishedSeconds().getAsDouble();
    }
}
