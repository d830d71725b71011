package io.semidev.bench;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.ProblemFlags;
import io.semidev.bench.internal.instance.Suites;
import io.semidev.bench.internal.instance.Unit;
import io.semidev.bench.internal.instance.Workload;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.RawProblem;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.Optimizer.NamedProblem;
import io.semidev.reports.render.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags with which another command takes its source as {@code bench} would, and so gets the problem that it times. */
public final class BenchProblem {
    @Option(
            names = {"--workload", "--workloads"},
            paramLabel = "NAME",
            description = "Take SOURCE as bench does, under this workload of one solve, such as solve or fund.")
    private @Nullable String workload;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The same, where SOURCE may be a name of the real suite, such as 10MOM.")
    private @Nullable Path data;

    @Option(
            names = "--unit",
            paramLabel = "NAME",
            description = "The same, with a file's returns in percent, as bench has them, or as a fraction.")
    private @Nullable Unit unit;

    public boolean isGiven() {
        return workload != null || data != null || unit != null;
    }

    /** Under the model's and the mandate's flags of the command. Only a problem for a solver is {@code inBenchsUnit}. */
    public NamedProblem problem(String source, CommandSpec command, long seed, boolean inBenchsUnit) {
        Instance instance = instance(source, command)
                .in(inBenchsUnit ? Objects.requireNonNullElse(unit, Unit.PERCENT) : Unit.FRACTION);
        Problem problem = instance.problem(seed);
        return new NamedProblem(problem, instance.assetNames(), List.of());
    }

    /** Empty for a generated instance. */
    public Optional<Path> file(String source) {
        return Suites.ofSources(List.of(source), data).get(0).dataFile();
    }

    /** Refuses a workload that the returns and a few flags do not state. */
    public ReturnTable returns(String source, CommandSpec command, long seed) {
        if (RawProblem.needsMps(problem(source, command, seed, false).problem())) {
            throw BenchCode.WORKLOAD_NEEDS_EXPORT.refuse(String.valueOf(workload));
        }
        return instance(source, command).table(seed);
    }

    private Instance instance(String source, CommandSpec command) {
        List<Instance> found = Suites.ofSources(List.of(source), data);
        Workload named = workload == null ? Workload.SOLVE : Workload.named(workload);
        if (found.size() > 1 || named.shape != Workload.Shape.ONE_SOLVE) {
            throw BenchCode.NOT_ONE_PROBLEM.refuse(source, named.label());
        }
        return found.get(0)
                .as(named)
                .withFlags(ProblemFlags.among(command.commandLine().getParseResult()));
    }

    /** Writes the folder that an external solver gets. */
    public static void writeRaw(NamedProblem named, Path folder) {
        Settings settings =
                Settings.defaults().withTolerance(Job.DEFAULT_TOLERANCE).withTimeLimit(Job.DEFAULT_TIME_LIMIT);
        AtomicFiles.writeBytes(RawProblem.files(folder, named.problem(), named.assetNames(), settings, Map.of()));
    }

    /** Reads the weights that such a solver wrote. */
    public static double[] readRaw(Path file, int assets) {
        try {
            return RawProblem.readDoubles(file, assets);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
