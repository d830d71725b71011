package io.semidev.bench.internal.run;

import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Workload;
import io.semidev.core.KernelChoice;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solver;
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
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One round of one row. {@code ab} sends it as JSON to the JVMs of earlier releases, so its fields only grow.
 *
 * @param effort scales the time spent on warm-up and samples; 1 is a full measurement
 * @param round counted from 1
 */
public record Job(Instance instance, String solver, RunSettings settings, double effort, int round) {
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

    /** The row of a solver that cannot run here, or does not take the problem. */
    Optional<Row> refusal(Solver chosen, Problem problem) {
        return chosen.whyUnavailable()
                .map(reason -> without(Row.UNAVAILABLE, reason))
                .or(() -> chosen.whyUnsupported(problem).map(reason -> without(Row.UNSUPPORTED, reason)));
    }

    /** What is timed, once the solver is known to take the task. */
    Subject subject(Solver chosen, Problem problem) {
        return instance.workload().shape == Workload.Shape.STUDY
                ? new Study(chosen, instance.study(settings.seed()), solverSettings())
                : new OneSolve(chosen, problem, solverSettings());
    }

    /** The arguments of a whole command. */
    List<String> command() {
        return switch (instance.workload()) {
            case COMMAND -> instance.flags();
            case VERSION_COMMAND -> List.of("--version");
            case HELP_COMMAND -> List.of("--help");
            default -> solvingCommand();
        };
    }

    private List<String> solvingCommand() {
        Stream<String> options = Stream.of(
                "--solver",
                entrant().solver(),
                "--tol",
                String.valueOf(settings.tolerance()),
                "--threads",
                String.valueOf(settings.threads()));
        return Stream.concat(instance.command(settings.seed()).stream(), options)
                .toList();
    }

    Job inRound(int other) {
        return new Job(instance, solver, settings, effort, other);
    }

    /** A round as it is saved. Whichever release measured it, it has this job's label, and names files without their paths. */
    public Row toSave(Row round, Map<String, String> fingerprint) {
        List<String> arguments = Stream.concat(Stream.of(instance.source()), instance.flags().stream())
                .toList();
        return round.under(allowance(), fingerprint)
                .reworded(instance.workloadLabel(), note -> ShortPaths.among(arguments)
                        .shorten(note));
    }

    /** A row with no figures. */
    public Row without(String status, String note) {
        return new RowDraft(this, status).noted(note).toRow();
    }
}
