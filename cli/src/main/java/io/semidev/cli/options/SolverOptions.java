package io.semidev.cli.options;

import io.semidev.cli.progress.SearchWatch;
import io.semidev.commands.Converters;
import io.semidev.commands.Solvers;
import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.discrete.BranchAndBound;
import io.semidev.portfolio.Auto;
import io.semidev.portfolio.Optimizer;
import java.time.Duration;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
public final class SolverOptions {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Solvers.names().iterator();
        }
    }

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "${COMPLETION-CANDIDATES}. Default: auto.")
    private @Nullable String name;

    @Option(
            names = "--tol",
            paramLabel = "GAP",
            converter = Converters.Fraction.class,
            description = "The certified relative gap that counts as optimal. Default: 1e-8.")
    private double tolerance = Settings.defaults().tolerance();

    @Option(
            names = "--kkt-tol",
            paramLabel = "NUMBER",
            description = "Where ppdssn-paper, padmm and dadmm stop. Default: 1e-5.")
    private double kktTolerance = Settings.defaults().kktTolerance();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description =
                    "For all the solves behind a portfolio, a frontier or a window. Default: 60s, or none with --node-limit.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--node-limit",
            paramLabel = "N",
            description = "Stops each search for counts and least sizes, at the same point on every machine.")
    private @Nullable Long nodeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Settings.defaults().threads();

    public Optimizer applyTo(Optimizer optimizer, @Nullable SearchWatch watch) {
        // Looking for providers opens every jar, which the default need not wait for.
        Solver solver = name == null ? Auto.solver() : Solvers.named(name);
        solver.whyUnavailable().ifPresent(reason -> {
            throw CommandCode.SOLVER_UNAVAILABLE.refuse(String.valueOf(name), reason);
        });
        Settings settings = Settings.defaults()
                .withTolerance(tolerance)
                .withKktTolerance(kktTolerance)
                .withThreads(threads);
        settings = nodeLimit == null ? settings : settings.withNodeLimit(nodeLimit);
        // No other solver counts nodes.
        settings = nodeLimit != null && solver instanceof BranchAndBound
                ? settings
                : settings.withTimeLimit(DEFAULT_TIME_LIMIT);
        settings = timeLimit == null ? settings : settings.withTimeLimit(timeLimit);
        return optimizer
                .withSolver(solver)
                .withSettings(watch == null ? settings : watch.attend(optimizer, solver, settings));
    }
}
