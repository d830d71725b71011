package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Escape;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Asked;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two benchmarks row by row: what became slower, ended worse, or is missing. */
public final class Comparison {
    /** The slowdown that counts unless the user names another. */
    public static final double DEFAULT_THRESHOLD = 0.10;

    /** Iterations are clearly worse beyond both this factor and this count. */
    private static final double MORE_ITERATIONS = 1.25;

    private static final int FEW_ITERATIONS = 2;

    private final Table table = new Table()
            .text("instance", "solver")
            .numbers("base", "head", "change", "iterations")
            .text("verdict", "interval");
    private final List<String> warnings;
    private final List<String> notes = new ArrayList<>();
    private final Set<List<String>> open = new HashSet<>();
    private final Set<List<String>> suspect = new HashSet<>();
    private final double threshold;
    private final boolean paired;
    private final int compared;
    private boolean someLackRounds;
    private int regressions;
    private int settledRegressions;
    private int cutOff;
    private int judged;
    private int unsettled;

    /** A slowdown counts from the share {@code threshold}. */
    public Comparison(Results base, Results head, double threshold) {
        this.threshold = threshold;
        paired = base.pairing() != null && base.pairing().equals(head.pairing());
        warnings = new ArrayList<>(new Provenance(List.of(base, head)).warnings());
        List<Row> earlier = base.standalone(base.seed());
        Results later = head.withRuns(head.standalone(base.seed()));
        compared = (int) earlier.stream()
                .filter(row -> later.find(row.label(), row.solver())
                        .filter(other -> bothRan(row, other))
                        .isPresent())
                .count();
        for (Row before : earlier) {
            Optional<Asked> request = head.asked().stream()
                    .filter(asked -> asked.solver().equals(before.solver())
                            && asked.label(base.seed()).equals(before.label()))
                    .findFirst();
            later.find(before.label(), before.solver())
                    .ifPresentOrElse(
                            after -> compare(
                                    before,
                                    after,
                                    request.filter(Asked::pending).isPresent()),
                            () -> miss(
                                    before,
                                    request.isPresent() || (head.asked().isEmpty() && haveOneCommand(base, head))));
        }
    }

    /** Records of 1.0.0 and 1.1.0 do not list what they were asked for, but the same command asks for the same rows. */
    private static boolean haveOneCommand(Results base, Results head) {
        List<String> commands = commands(base);
        return !commands.isEmpty() && commands.equals(commands(head));
    }

    private static List<String> commands(Results results) {
        return Stream.ofNullable(results.settings())
                .flatMap(settings -> settings.commands().stream())
                .map(command -> command.replaceAll(" (--out[ =]('[^']*'|\\S+)|'--out=[^']*')", ""))
                .distinct()
                .toList();
    }

    /** Whether more rounds of this row could still turn its verdict. */
    public boolean isOpen(String label, String solver) {
        return open.contains(List.of(label, solver));
    }

    /** Whether the outcome hangs on this row: it is open and looks slower, and no other has surely regressed. */
    public boolean hangsOn(String label, String solver) {
        return settledRegressions == 0 && suspect.contains(List.of(label, solver));
    }

    /** Whether HEAD is worse, or was cut off. */
    public boolean fails() {
        return regressions > 0 || cutOff > 0;
    }

    /** Whether HEAD neither fails nor passes: no row could be judged, or one looks too slow and is not settled. */
    public boolean lacksVerdict() {
        return !fails() && (judged == 0 || unsettled > 0);
    }

    /** Why rows have no time. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public String toMarkdown() {
        return "**" + verdict() + "**\n\n"
                + warnings.stream().map(line -> Escape.markdown(line) + "\n\n").collect(Collectors.joining())
                + table.toMarkdown()
                + notes.stream()
                        .map(note -> "\n" + Escape.markdown(note) + "\n")
                        .collect(Collectors.joining())
                + "\nA row is slower if it changed by over " + Numbers.significant(100 * threshold, 3)
                + "% and its interval lies above zero. The intervals hold for all rows at once, with 95% confidence at either end."
                + (paired ? " The builds took turns, and each round is a pair of JVMs." : "")
                + (someLackRounds
                        ? " Rows with a single round get a wide, fixed interval; `--rounds 8` narrows it."
                        : "")
                + "\n";
    }

    private String verdict() {
        if (compared == 0) {
            return "MISSING: the two benchmarks have no row in common.";
        }
        if (lacksVerdict()) {
            return judged == 0
                    ? "NO VERDICT: HEAD finished none of the " + compared + " runs that the benchmarks share."
                    : "NO VERDICT: " + unsettled + " of " + compared + " runs look slower, and need more rounds.";
        }
        String missing =
                cutOff == 0 ? "" : "MISSING: HEAD did not finish " + cutOff + " of the rows that it was asked for. ";
        return missing
                + (regressions > 0
                        ? regressions + " of " + compared + " runs regressed."
                        : "No regression in " + compared + " runs"
                                + (open.isEmpty() ? "." : ", but " + open.size() + " of them could not be settled."));
    }

    private void miss(Row before, boolean asked) {
        cutOff += asked ? 1 : 0;
        table.add(
                before.label(),
                before.solver(),
                Numbers.duration(before.seconds()),
                "",
                "",
                "",
                asked ? "MISSING: cut off" : "MISSING: not asked for",
                "");
    }

    private void compare(Row before, Row after, boolean lacksRounds) {
        List<String> key = List.of(before.label(), before.solver());
        List<String> faults = new ArrayList<>();
        if (bothRan(before, after) && rank(after) > rank(before)) {
            faults.add(before.status() + " became " + after.status());
        }
        String calm =
                before.status().equals(after.status()) ? after.status() : after.status() + ", was " + before.status();
        String change = "";
        String interval = "";
        if (before.isFinished() && after.isFinished()) {
            boolean inPairs = paired && before.rounds().size() == after.rounds().size();
            TimeRatio ratio = inPairs
                    ? TimeRatio.paired(before, after, compared, 1 + threshold)
                    : TimeRatio.of(before, after, compared, 1 + threshold);
            String measure = "";
            if (inPairs && hasTotals(before) && hasTotals(after)) {
                TimeRatio totals = TimeRatio.pairedTotals(before, after, compared, 1 + threshold);
                if (totals.overrules(ratio)) {
                    ratio = totals;
                    measure = " in total";
                }
            }
            if (ratio.isSlower()) {
                faults.add("slower" + measure);
            }
            unsettled += ratio.isUnsettled() ? 1 : 0;
            if (grew(before.iterations(), after.iterations())
                    || grew(before.innerIterations(), after.innerIterations())) {
                faults.add("more iterations");
            } else if (ratio.isOpen()) {
                open.add(key);
                if (ratio.isSuspect()) {
                    suspect.add(key);
                }
            }
            someLackRounds |= before.rounds().size() < 2 || after.rounds().size() < 2;
            calm = ratio.isUnsettled()
                    ? "UNSETTLED: looks slower" + measure
                    : ratio.isFaster() ? "faster" : ratio.isOpen() ? "open" : "ok";
            change = change(ratio.estimate());
            interval = change(ratio.low()) + " to " + change(ratio.high());
        }
        if (before.hasOtherDataThan(after)) {
            warnings.add("Warning: " + before.label() + " was read from other files in HEAD, so " + before.solver()
                    + " solved another problem.");
        }
        if (before.isFinished() && after.isFinished() && !Objects.equals(before.unit(), after.unit())) {
            warnings.add("Warning: " + before.solver() + " got " + before.label()
                    + " in another unit in HEAD, which can change its iterations; `--unit` sets it.");
        }
        judged += before.wasEntered() && after.isFinished() ? 1 : 0;
        explain("base", before);
        explain("head", after);
        regressions += faults.isEmpty() ? 0 : 1;
        settledRegressions += faults.isEmpty() || open.contains(key) ? 0 : 1;
        cutOff += lacksRounds ? 1 : 0;
        String iterations = BenchTables.iterations(before);
        table.add(
                before.label(),
                before.solver(),
                Numbers.duration(before.seconds()),
                Numbers.duration(after.seconds()),
                change,
                iterations.equals(BenchTables.iterations(after))
                        ? iterations
                        : iterations + " to " + BenchTables.iterations(after),
                !faults.isEmpty()
                        ? "REGRESSION: " + String.join(", ", faults)
                        : lacksRounds
                                ? "MISSING: cut off after round "
                                        + after.rounds().size()
                                : calm,
                interval);
    }

    private static boolean hasTotals(Row row) {
        return row.samples().size() == row.rounds().size();
    }

    /** A peer that one machine lacks is no fault of the code, but nothing has been compared either. */
    private static boolean bothRan(Row before, Row after) {
        return !before.status().equals(Row.UNAVAILABLE) && !after.status().equals(Row.UNAVAILABLE);
    }

    private void explain(String side, Row row) {
        if (!row.isFinished()) {
            notes.add("In " + side + ", " + row.solver() + " on " + row.label() + " ended as " + row.status()
                    + (row.note() == null ? "" : ": " + row.note()));
        }
    }

    /** With a decimal where the threshold is fine enough to need one. */
    private String change(double ratio) {
        return threshold >= DEFAULT_THRESHOLD
                ? String.format(Locale.ROOT, "%+d%%", Math.round(100 * (ratio - 1)))
                : String.format(Locale.ROOT, "%+.1f%%", Math.round(1000 * (ratio - 1)) / 10.0);
    }

    /** Running out of time is a lesser fault than a crash, and that a lesser one than a wrong answer. */
    private static int rank(Row row) {
        return switch (row.status()) {
            case Row.OPTIMAL, Row.DONE -> 0;
            case Row.APPROXIMATE -> 1;
            case Row.FAILED, Row.OUT_OF_MEMORY -> 3;
            case Row.WRONG -> 4;
            default -> 2;
        };
    }

    private static boolean grew(@Nullable Long before, @Nullable Long after) {
        return before != null && after != null && after > MORE_ITERATIONS * before && after > before + FEW_ITERATIONS;
    }
}
