package io.semidev.reports.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a benchmark asked of every solver.
 *
 * @param kernels "auto", "vector" or "scalar"; null in records of 1.0.0
 * @param commands each command that added rows, since a run can be resumed or extended
 */
public record RunSettings(
        double tolerance,
        double kktTolerance,
        double timeLimitSeconds,
        int threads,
        long seed,
        @Nullable String kernels,
        List<String> commands) {
    public RunSettings {
        commands = commands == null ? List.of() : List.copyOf(commands);
    }

    /** What holds for every row of a record. A row has a seed and a time limit of its own. */
    public String description() {
        return "gap tolerance " + tolerance + ", KKT tolerance " + kktTolerance + ", " + threads
                + (threads == 1 ? " thread" : " threads");
    }

    public RunSettings withTolerances(double gap, double kkt) {
        return new RunSettings(gap, kkt, timeLimitSeconds, threads, seed, kernels, commands);
    }

    public RunSettings withCommands(List<String> all) {
        return new RunSettings(tolerance, kktTolerance, timeLimitSeconds, threads, seed, kernels, all);
    }

    /** Release 1.0.0 always asked for the vector kernels. */
    public String kernelsAsked() {
        return kernels == null ? "vector" : kernels;
    }
}
