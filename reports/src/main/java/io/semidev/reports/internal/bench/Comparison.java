package io.semidev.reports.internal.bench;

import io.semidev.reports.internal.render.Numbers;
import io.semidev.reports.internal.render.Table;
import io.semidev.reports.internal.results.Results;
import io.semidev.reports.internal.results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.jspecify.annotations.Nullable;

/** Two benchmarks row by row: what became slower, or ended worse. */
public final class Comparison {
    /** Smaller changes in time are not worth a reviewer's attention. */
    private static final double SLOWER = 1.10;

    private static final double SIGNIFICANCE = 0.01;

    /** With fewer samples on a side the rank test can hardly reach that level. */
    private static final int SAMPLES_FOR_RANKS = 8;

    /** A lone sample says nothing about spread, so it stands for an interval this wide on either side. */
    private static final double LONE_SAMPLE_SPREAD = 0.1;

    /** Iterations are clearly worse beyond both this factor and this count. */
    private static final double MORE_ITERATIONS = 1.25;

    private static final int FEW_ITERATIONS = 2;

    private final Table table = new Table()
            .text("instance", "solver")
            .numbers("base", "head", "change", "iterations")
            .text("verdict");
    private final List<String> header;
    private int compared;
    private int regressions;

    /** Refuses two benchmarks that have no run in common. */
    public Comparison(Results base, Results head) {
        header = new Runs(List.of(base, head))
                .header().stream()
                        .filter(line -> line.startsWith("Warning") && !line.contains("commits"))
                        .toList();
        for (Row before : base.runs()) {
            head.find(before.instance(), before.solver())
                    .ifPresentOrElse(
                            after -> compare(before, after),
                            () -> table.add(
                                    before.instance(),
                                    before.solver(),
                                    Numbers.duration(before.seconds()),
                                    "",
                                    "",
                                    "",
                                    "not in head"));
        }
        if (compared == 0) {
            throw new IllegalArgumentException("the two benchmarks have no instance and solver in common");
        }
    }

    public boolean foundRegression() {
        return regressions > 0;
    }

    public String toMarkdown() {
        String verdict = regressions == 0
                ? "No regression in " + compared + " runs."
                : regressions + " of " + compared + " runs regressed.";
        return "**" + verdict + "**\n\n"
                + header.stream().map(line -> line + "\n\n").collect(Collectors.joining()) + table.toMarkdown();
    }

    private void compare(Row before, Row after) {
        List<String> faults = new ArrayList<>();
        boolean bothRan =
                !before.status().equals(Row.UNAVAILABLE) && !after.status().equals(Row.UNAVAILABLE);
        if (bothRan && rank(after) > rank(before)) {
            faults.add(before.status() + " became " + after.status());
        }
        double ratio = after.finishedSeconds().orElse(Double.NaN)
                / before.finishedSeconds().orElse(Double.NaN);
        if (ratio > SLOWER && isSlower(samples(before), samples(after))) {
            faults.add("slower");
        }
        if (!Double.isNaN(ratio)
                && (grew(before.iterations(), after.iterations())
                        || grew(before.innerIterations(), after.innerIterations()))) {
            faults.add("more iterations");
        }
        compared++;
        regressions += faults.isEmpty() ? 0 : 1;
        String calm = Double.isNaN(ratio)
                ? after.status()
                : ratio < 1 / SLOWER && isSlower(samples(after), samples(before)) ? "faster" : "ok";
        String iterations = BenchTables.iterations(before);
        table.add(
                before.instance(),
                before.solver(),
                Numbers.duration(before.seconds()),
                Numbers.duration(after.seconds()),
                (ratio > 1 ? "+" : "") + Numbers.percent(ratio - 1, 0),
                iterations.equals(BenchTables.iterations(after))
                        ? iterations
                        : iterations + " to " + BenchTables.iterations(after),
                faults.isEmpty() ? calm : "REGRESSION: " + String.join(", ", faults));
    }

    /** Running out of time is a lesser fault than a crash, and that a lesser one than a wrong answer. */
    private static int rank(Row row) {
        return switch (row.status()) {
            case Row.OPTIMAL -> 0;
            case Row.APPROXIMATE -> 1;
            case Row.FAILED, Row.OUT_OF_MEMORY -> 3;
            case Row.WRONG -> 4;
            default -> 2;
        };
    }

    private static boolean grew(@Nullable Long before, @Nullable Long after) {
        return before != null && after != null && after > MORE_ITERATIONS * before && after > before + FEW_ITERATIONS;
    }

    /** Ascending. */
    private static double[] samples(Row row) {
        if (row.samples().size() < 2) {
            double seconds = row.finishedSeconds().orElseThrow();
            return new double[] {(1 - LONE_SAMPLE_SPREAD) * seconds, (1 + LONE_SAMPLE_SPREAD) * seconds};
        }
        return row.samples().stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private static boolean isSlower(double[] before, double[] after) {
        if (Math.min(before.length, after.length) >= SAMPLES_FOR_RANKS) {
            return new MannWhitneyUTest().mannWhitneyUTest(before, after) < SIGNIFICANCE;
        }
        return after[0] > before[before.length - 1];
    }
}
