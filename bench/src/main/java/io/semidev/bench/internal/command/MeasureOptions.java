package io.semidev.bench.internal.command;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.ProblemFlags;
import io.semidev.bench.internal.instance.Unit;
import io.semidev.bench.internal.instance.Workload;
import io.semidev.bench.internal.run.Job;
import io.semidev.commands.Converters;
import io.semidev.core.KernelChoice;
import io.semidev.core.Settings;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import io.semidev.reports.results.ShortPaths;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that {@code bench} and {@code ab} share. */
final class MeasureOptions {

    /** Text in single or double quotes, and a word, which may hold such pieces but no other spaces. */
    private static final Pattern PIECE = Pattern.compile("(['\"])(.*?)\\1");

    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");

    @Option(
            names = "--instances",
            split = ",",
            paramLabel = "SOURCE",
            description = "Files, or instances such as paper:1..9 and market:360x30.")
    List<String> sources = new ArrayList<>();

    @Option(
            names = "--workloads",
            completionCandidates = Workload.Labels.class,
            split = ",",
            paramLabel = "NAME",
            description =
                    "What to do with each instance: solve (the default), cap, cap200, cap2000, exact, l1, fund, holdings, short, assets5, assets20, min-weight, trades, rwpi, cv, frontier, backtest, solve-command or backtest-command.")
    private List<String> workloads = new ArrayList<>();

    @Option(
            names = "--tol",
            split = ",",
            paramLabel = "GAP",
            converter = Converters.Fraction.class,
            description = "The certified gap asked of everyone; several give a row each. Default: 1e-6.")
    private List<Double> tolerances = List.of(Job.DEFAULT_TOLERANCE);

    @Option(
            names = "--kkt-tol",
            split = ",",
            paramLabel = "NUMBER",
            description = "Where the published algorithms stop; may be several too. Default: 1e-5.")
    private List<Double> kktTolerances = List.of(Settings.defaults().kktTolerance());

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description =
                    "For each solve, study or command. Default: 60s, and 10s in the first, quick and sweep suites.")
    private @Nullable Duration timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Settings.defaults().threads();

    @Option(
            names = "--kernels",
            paramLabel = "NAME",
            description = "auto (the default, as for any caller), vector or scalar.")
    private KernelChoice kernels = Settings.defaults().kernels();

    @Option(
            names = "--unit",
            paramLabel = "NAME",
            description = "In which solvers get a file: percent (the default, as in the paper) or fraction.")
    private Unit unit = Unit.PERCENT;

    @Option(names = "--seed", paramLabel = "N", description = "Of the generated instances. Default: 1.")
    @Nullable
    Long seed;

    @Option(
            names = "--effort",
            paramLabel = "FACTOR",
            description = "Scales the time that a round spends on warm-up and samples. Default: 1.")
    private double effort = 1;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where results go. Default: a new folder in bench-results.")
    private @Nullable Path out;

    /** Here for picocli to check and document; the words themselves are passed on. */
    @Mixin
    ProblemFlags problemFlags = new ProblemFlags();

    boolean namesWorkloads() {
        return !workloads.isEmpty();
    }

    /** Each instance under each workload that was named, with the model's flags. */
    List<Instance> tasks(List<Instance> instances, CommandSpec command, long runSeed) {
        List<Workload> named =
                workloads.stream().map(Workload::named).distinct().toList();
        List<String> flags = ProblemFlags.among(command.commandLine().getParseResult());
        List<Instance> tasks = instances.stream()
                .flatMap(instance ->
                        named.isEmpty() ? Stream.of(instance) : named.stream().map(instance::as))
                .flatMap(instance -> flags.isEmpty()
                        ? Stream.of(instance)
                        : forEachRadius(flags).map(instance::withFlags))
                .map(instance -> instance.in(unit))
                .toList();
        if (!flags.isEmpty()) {
            // Flags that do not fit the data are refused before anything is timed.
            tasks.forEach(instance -> instance.problem(runSeed));
        }
        return tasks.stream()
                .flatMap(task -> forEach(Row.TOLERANCE, tolerances, task))
                .flatMap(task -> forEach(Row.KKT_TOLERANCE, kktTolerances, task))
                .toList();
    }

    private static Stream<List<String>> forEachRadius(List<String> flags) {
        int value = flags.indexOf("--radius") + 1;
        return value == 0
                ? Stream.of(flags)
                : Stream.of(flags.get(value).split(",", -1)).distinct().map(radius -> {
                    List<String> one = new ArrayList<>(flags);
                    one.set(value, radius);
                    return one;
                });
    }

    private static Stream<Instance> forEach(String flag, List<Double> values, Instance task) {
        return values.size() == 1
                ? Stream.of(task)
                : values.stream().distinct().map(value -> task.withTolerance(flag, value));
    }

    static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> PIECE.matcher(word.group()).replaceAll(piece -> Matcher.quoteReplacement(piece.group(2))))
                .toList();
    }

    double effort() {
        if (!(effort > 0 && effort <= 10)) {
            throw BenchCode.BAD_EFFORT.refuse(effort);
        }
        return effort;
    }

    RunSettings settings(CommandSpec command, Duration defaultLimit, long defaultSeed) {
        tolerances.forEach(Settings.defaults()::withTolerance);
        kktTolerances.forEach(Settings.defaults()::withKktTolerance);
        Settings checked = Settings.defaults()
                .withTolerance(tolerances.get(0))
                .withKktTolerance(kktTolerances.get(0))
                .withThreads(threads);
        List<String> typed = command.commandLine().getParseResult().originalArgs();
        Stream<String> arguments = typed.stream()
                .dropWhile(command.name()::equals)
                .map(ShortPaths.among(typed)::shorten)
                .map(argument -> argument.matches("(?s).*[ |;\\[].*") ? "'" + argument + "'" : argument);
        return new RunSettings(
                checked.tolerance(),
                checked.kktTolerance(),
                Objects.requireNonNullElse(timeLimit, defaultLimit).toNanos() / 1e9,
                checked.threads(),
                Objects.requireNonNullElse(seed, defaultSeed),
                kernels.name().toLowerCase(Locale.ROOT),
                List.of(Stream.concat(Stream.of("semidev", command.name()), arguments)
                        .collect(Collectors.joining(" "))));
    }

    Path folder() {
        return out != null
                ? out
                : Path.of(
                        "bench-results",
                        DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT)
                                .withZone(ZoneOffset.UTC)
                                .format(Instant.now()));
    }
}
