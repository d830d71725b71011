package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.results.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a benchmark showed, in a few sentences: who is fastest, by how much, and what failed. */
final class Findings {
    /** A sentence names this many instances or solvers, and counts the others. */
    private static final int NAMED = 3;

    /** How a row can end without a certified answer, the gravest first, each with its verb. */
    private static final List<Map.Entry<String, String>> FAULTS = List.of(
            Map.entry(Row.WRONG, "gave a wrong answer"),
            Map.entry(Row.FAILED, "failed"),
            Map.entry(Row.OUT_OF_MEMORY, "ran out of memory"),
            Map.entry(Row.TIME_LIMIT, "ran out of time"),
            Map.entry(Row.ITERATION_LIMIT, "ran out of iterations"),
            Map.entry(Row.SKIPPED, "was skipped after a failure"),
            Map.entry(Row.APPROXIMATE, "stopped short of the tolerance"));

    /** Other programs kept the machine busy if they had this share of it, after this share of the rows. */
    private static final double BUSY = 0.25;

    private final Runs runs;

    private Findings(Runs runs) {
        this.runs = runs;
    }

    static List<String> of(Runs runs) {
        Findings findings = new Findings(runs);
        return Stream.of(findings.speed(), sweep(runs), findings.failures(), findings.absences(), reservations(runs))
                .flatMap(List::stream)
                .toList();
    }

    private List<String> speed() {
        List<Row> winners = runs.instances().stream()
                .flatMap(instance -> runs.fastest(instance, Row::isCertified).stream())
                .toList();
        if (winners.isEmpty()) {
            return List.of("No solver reached a certified answer.");
        }
        List<Row> contested = winners.stream()
                .filter(row ->
                        runs.of(row.label()).stream().filter(Row::wasEntered).count() > 1)
                .toList();
        if (contested.isEmpty()) {
            return bySolver(winners).stream()
                    .map(rows ->
                            rows.get(0).solver() + " took " + times(rows) + " on " + labels(rows) + ", with no rival.")
                    .toList();
        }
        Map<Boolean, List<Row>> clear = contested.stream()
                .collect(Collectors.partitioningBy(
                        row -> withinNoiseOf(row, contested.size()).isEmpty()));
        List<Row> decided = Objects.requireNonNull(clear.get(true));
        List<Row> tied = Objects.requireNonNull(clear.get(false));
        List<String> sentences = new ArrayList<>(decided.isEmpty() ? List.of() : winners(decided, contested.size()));
        if (!tied.isEmpty()) {
            List<String> names = tied.stream()
                    .flatMap(row -> Stream.concat(Stream.of(row), withinNoiseOf(row, contested.size()).stream()))
                    .map(Row::solver)
                    .distinct()
                    .toList();
            sentences.add("There is no winner on " + labels(tied) + ": the best times, of " + some(names)
                    + ", lie within the noise. More rounds may part them.");
        }
        return sentences;
    }

    /** The certified rivals that the fastest row does not clearly beat. */
    private List<Row> withinNoiseOf(Row fastest, int contests) {
        return runs.of(fastest.label()).stream()
                .filter(rival -> rival.isCertified() && !rival.solver().equals(fastest.solver()))
                .filter(rival -> !TimeRatio.isAhead(fastest, rival, contests))
                .toList();
    }

    /** The winner's lead is over all the instances on which it was certified, so that it cannot be of its wins alone. */
    private List<String> winners(List<Row> decided, int contests) {
        List<List<Row>> wins = bySolver(decided);
        String best = wins.get(0).get(0).solver();
        List<String> sentences = new ArrayList<>();
        String others = wins.stream()
                .skip(1)
                .map(rows -> rows.get(0).solver() + " on " + labels(rows))
                .collect(Collectors.joining("; "));
        sentences.add(best + " is the fastest on " + share(wins.get(0), contests) + ", in " + times(wins.get(0)) + "."
                + (others.isEmpty() ? "" : " Elsewhere it is " + others + "."));
        Predicate<Row> other = row -> !row.solver().equals(best);
        lead(best, other, "the best of the others").ifPresent(sentences::add);
        boolean peersAreAllOthers =
                runs.all().stream().filter(Row::wasEntered).filter(other).allMatch(Row::peer);
        if (!peersAreAllOthers && !wins.get(0).get(0).peer()) {
            lead(best, Row::peer, "the fastest peer").ifPresent(sentences::add);
        }
        return sentences;
    }

    private Optional<String> lead(String solver, Predicate<Row> rivals, String description) {
        List<SpeedUp> leads = runs.instances().stream()
                .flatMap(instance -> SpeedUp.over(runs, instance, solver, rivals).stream())
                .toList();
        if (leads.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                solver + " is " + SpeedUp.mean(runs, leads, "at least ") + " as fast as " + description + " ("
                        + some(leads.stream().map(SpeedUp::rivalName).distinct().toList()) + ")"
                        + (leads.size() == 1
                                ? "."
                                : ", as a geometric mean over " + leads.size() + " instances; the range is "
                                        + SpeedUp.range(leads) + "."));
    }

    /** By label. A problem on which the default solver was not certified counts as a lead of zero. */
    static Map<String, Double> sweepLeads(Runs runs) {
        Map<String, Double> leads = new LinkedHashMap<>();
        for (Row row : runs.all()) {
            if (row.isOfSweep() && row.solver().equals(Runs.DEFAULT_SOLVER) && row.wasEntered()) {
                SpeedUp.over(runs, row.label(), row.solver(), Row::peer)
                        .map(SpeedUp::ratio)
                        .or(() -> Optional.of(0.0).filter(zero -> !row.isCertified()))
                        .ifPresent(lead -> leads.put(row.label(), lead));
            }
        }
        return leads;
    }

    static List<String> sweep(Runs runs) {
        Map<String, Double> leads = sweepLeads(runs);
        return leads.entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .map(worst -> "Over " + leads.size()
                        + " problems of the sweep, the lead of auto over the strongest peer has a median of "
                        + BenchTables.times(Row.median(List.copyOf(leads.values()))) + ". The worst is "
                        + BenchTables.times(worst.getValue()) + ", on " + worst.getKey() + ".")
                .stream()
                .toList();
    }

    static List<String> busyMachine(Runs runs) {
        List<Double> loads =
                runs.all().stream().map(Row::otherLoad).filter(Objects::nonNull).toList();
        long busy = loads.stream().filter(load -> load > BUSY).count();
        return busy > BUSY * loads.size()
                ? List.of("Warning: other programs kept the machine busy during " + busy + " of " + loads.size()
                        + " rows, so the times may be too long.")
                : List.of();
    }

    private List<String> failures() {
        List<String> sentences = FAULTS.stream()
                .map(fault -> bySolver(withStatus(fault.getKey())).stream()
                        .map(rows -> rows.get(0).solver() + " " + fault.getValue() + " on " + labels(rows))
                        .collect(Collectors.joining("; ")))
                .filter(sentence -> !sentence.isEmpty())
                .map(sentence -> sentence + ".")
                .toList();
        return sentences.isEmpty() && !runs.all().isEmpty() ? List.of("Nothing failed.") : sentences;
    }

    private List<String> absences() {
        List<String> sentences = new ArrayList<>();
        List<Row> infeasible = withStatus(Row.INFEASIBLE);
        if (!infeasible.isEmpty()) {
            sentences.add("No portfolio meets the limits of " + labels(infeasible) + ".");
        }
        List<String> absent = runs.all().stream()
                .filter(row -> !row.wasEntered())
                .map(Row::solver)
                .distinct()
                .toList();
        if (!absent.isEmpty()) {
            sentences.add("Not run everywhere, for the reasons under the table of all runs: "
                    + String.join(", ", absent) + ".");
        }
        return sentences;
    }

    /** Why the figures may mislead. */
    static List<String> reservations(Runs runs) {
        List<String> sentences = new ArrayList<>();
        if (runs.unfinished() > 0) {
            sentences.add("The run was cut off before it had finished " + runs.unfinished() + " of its rows.");
        }
        if (runs.all().stream().anyMatch(Row::peer) && !runs.hasStrongestPeer()) {
            sentences.add("This run lacks " + Runs.STRONGEST_PEER
                    + ", the strongest peer on most data, so its speed-ups overstate the lead.");
        }
        sentences.addAll(busyMachine(runs));
        sentences.addAll(runs.provenance().warnings());
        return sentences;
    }

    private List<Row> withStatus(String status) {
        return runs.all().stream().filter(row -> row.status().equals(status)).toList();
    }

    /** The solver with the most rows comes first. */
    private static List<List<Row>> bySolver(List<Row> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(Row::solver, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(own -> -own.size()))
                .toList();
    }

    private static String share(List<Row> wins, int instances) {
        if (instances == 1) {
            return labels(wins);
        }
        return (wins.size() == instances ? "all " : wins.size() + " of ") + instances + " instances";
    }

    private static String times(List<Row> rows) {
        return BenchTables.range(
                rows.stream()
                        .mapToDouble(row -> row.finishedSeconds().getAsDouble())
                        .toArray(),
                Numbers::duration);
    }

    private static String labels(List<Row> rows) {
        return some(rows.stream().map(Row::label).distinct().toList());
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }
}
