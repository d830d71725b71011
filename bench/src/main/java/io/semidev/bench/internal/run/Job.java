package io.semidev.bench.internal.run;

import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Unit;
import io.semidev.bench.internal.instance.Workload;
import io.semidev.core.KernelChoice;
import io.semidev.core.Settings;
import io.semidev.reports.results.Allowance;
import io.semidev.reports.results.Asked;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import io.semidev.reports.results.ShortPaths;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One round of one row. {@code ab} sends it as JSON to the JVMs of earlier releases, so its fields only grow.
 *
 * @param effort scales the time spent on warm-up and samples; 1 is a full measurement
 * @param round counted from 1
 * @param external the command of a solver outside Java
 */
public record Job(
        Instance instance,
        String solver,
        RunSettings settings,
        double effort,
        int round,
        @Nullable List<String> external) {
    public static final double DEFAULT_TOLERANCE = 1e-6;
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

    public Job(Instance instance, String solver, RunSettings settings, double effort, int round) {
        this(instance, solver, settings, effort, round, null);
    }

    /** With the tolerances of its own row, where the run has several. */
    public Job atItsTolerances() {
        Map<String, Double> own = instance.tolerances();
        return new Job(
                instance,
                solver,
                settings.withTolerances(
                        own.getOrDefault(Row.TOLERANCE, settings.tolerance()),
                        own.getOrDefault(Row.KKT_TOLERANCE, settings.kktTolerance())),
                effort,
                round,
                external);
    }

    Settings solverSettings() {
        return Settings.defaults()
                .withTolerance(settings.tolerance())
                .withKktTolerance(settings.kktTolerance())
                .withTimeLimit(Duration.ofNanos(Math.round(1e9 * settings.timeLimitSeconds())))
                .withThreads(settings.threads())
                .withKernels(KernelChoice.valueOf(
                        Objects.requireNonNullElse(entrant().kernels(), settings.kernelsAsked())
                                .toUpperCase(Locale.ROOT)));
    }

    public Entrant entrant() {
        return Entrant.named(solver);
    }

    /** As {@link Row#label()}. */
    public String label() {
        return Row.label(instance.name(), instance.workloadLabel(), instance.seed());
    }

    public Allowance allowance() {
        return new Allowance(settings.timeLimitSeconds(), ThisMachine.heapBytes());
    }

    public Asked asked(boolean pending) {
        Long seed = instance.family() == null ? null : Objects.requireNonNullElse(instance.seed(), settings.seed());
        return new Asked(instance.name(), instance.workloadLabel(), seed, solver, pending);
    }

    /** The arguments of a whole command. */
    public List<String> command() {
        List<String> options = List.of(
                "--solver",
                solver,
                "--tol",
                String.valueOf(atItsTolerances().settings.tolerance()),
                "--threads",
                String.valueOf(settings.threads()));
        return instance.workload() == Workload.COMMAND
                ? instance.flags()
                : Stream.concat(instance.command(settings.seed()).stream(), options.stream())
                        .toList();
    }

    /** Of a figure in the unit that the solver got. */
    double asFraction(double figure) {
        return figure / instance.givenUnit().orElse(Unit.FRACTION).perFraction;
    }

    public Job inRound(int other) {
        return new Job(instance, solver, settings, effort, other, external);
    }

    /** A round as it is saved. Whichever release measured it, it has this job's label, and names files without their paths. */
    public Row toSave(Row round, Map<String, String> fingerprint) {
        List<String> arguments = Stream.concat(Stream.of(instance.source()), instance.flags().stream())
                .toList();
        return round.with(row -> {
            row.allowance = allowance();
            row.fingerprint = fingerprint;
            row.workload = instance.workloadLabel();
            row.note = row.note == null ? null : ShortPaths.among(arguments).shorten(row.note);
        });
    }

    /** A row with no figures. */
    public Row without(String status, @Nullable String note) {
        return Row.of(instance.name(), solver, status).with(row -> {
            row.family = instance.family();
            row.periods = instance.periods() > 0 ? instance.periods() : null;
            row.assets = instance.periods() > 0 ? instance.assets() : null;
            row.workload = instance.workloadLabel();
            row.seed = instance.seed();
            row.unit = instance.periods() > 0
                    ? instance.givenUnit().orElse(Unit.FRACTION).label()
                    : null;
            row.tolerance = atItsTolerances().settings.tolerance();
            row.kktTolerance = atItsTolerances().settings.kktTolerance();
            row.peer = entrant().isPeer();
            row.note = note;
            row.allowance = allowance();
        });
    }
}
