package io.semidev.bench.internal.instance;

import io.semidev.commands.instances.Generated;
import io.semidev.commands.instances.PaperSetting;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.data.ReadOptions;
import io.semidev.data.Reading;
import io.semidev.data.ReadingCodes;
import io.semidev.data.ReturnFiles;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.RadiusRule;
import io.semidev.portfolio.ReturnFloor;
import io.semidev.portfolio.Strategy;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.ShortPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One benchmark task, in a form that another process can load.
 *
 * @param source a generated instance's name, or the path of a file
 * @param family null for a file
 * @param paperDates whether a file is cut to the paper's sample
 * @param flags words for {@link ProblemFlags}
 * @param seed null for the seed of the run
 * @param unit null for percent
 * @param shownFlags the flags as a record shows them, without paths; null if they are shown as they are
 * @param tolerances by flag, those in which it differs from other rows of its run
 */
public record Instance(
        String name,
        String source,
        @Nullable String family,
        int periods,
        int assets,
        boolean paperDates,
        Workload workload,
        List<String> flags,
        @Nullable Long seed,
        @Nullable Unit unit,
        @Nullable String shownFlags,
        Map<String, Double> tolerances) {
    public Instance {
        // The harness of release 1.2.0 sends none.
        tolerances = tolerances == null ? Map.of() : tolerances;
    }

    /** The paper's radius on real data. */
    private static final double FILE_RADIUS = 0.0015;

    private static final int FRONTIER_POINTS = 20;
    private static final int BACKTEST_WINDOWS = 24;

    private static Instance plain(
            String name, String source, @Nullable String family, int periods, int assets, boolean paperDates) {
        return new Instance(
                name,
                source,
                family,
                periods,
                assets,
                paperDates,
                Workload.SOLVE,
                List.of(),
                null,
                null,
                null,
                Map.of());
    }

    static Instance of(Generated generated) {
        String name = generated.name();
        return plain(name, name, generated.family().label(), generated.periods(), generated.assets(), false);
    }

    /** Reads the file, so that a bad one is refused before anything is timed. */
    static Instance ofFile(String name, Path file, boolean paperDates) {
        ReturnTable table = read(file, paperDates).table();
        return plain(name, file.toAbsolutePath().toString(), null, table.periods(), table.assets(), paperDates);
    }

    /** Whole commands, whose arguments stand in for the flags. */
    public static List<Instance> ofCommands(List<List<String>> commands) {
        ShortPaths paths =
                ShortPaths.among(commands.stream().flatMap(List::stream).toList());
        Instance program = plain("semidev", "", null, 0, 0, false).as(Workload.COMMAND);
        return commands.stream().map(words -> program.withFlags(words, paths)).toList();
    }

    /** Nobody invests on a benchmark's answer, so any table that can be read will do. */
    private static Reading read(Path file, boolean paperDates) {
        ReadOptions options = paperDates ? PaperSetting.dates() : ReadOptions.defaults();
        return ReturnFiles.read(
                file,
                options.withMissing(ReadOptions.Missing.DROP_ASSETS)
                        .withAccepted(ReadingCodes.doubts().toArray(String[]::new)));
    }

    public Instance as(Workload other) {
        return new Instance(
                name, source, family, periods, assets, paperDates, other, flags, seed, unit, shownFlags, tolerances);
    }

    public Instance withFlags(List<String> words) {
        return withFlags(words, ShortPaths.among(words));
    }

    private Instance withFlags(List<String> words, ShortPaths paths) {
        String shown = words.stream().map(paths::shorten).collect(Collectors.joining(" "));
        return new Instance(
                name, source, family, periods, assets, paperDates, workload, words, seed, unit, shown, tolerances);
    }

    public Instance withSeed(long other) {
        return new Instance(
                name,
                source,
                family,
                periods,
                assets,
                paperDates,
                workload,
                flags,
                other,
                unit,
                shownFlags,
                tolerances);
    }

    /** Of an instance that has no workload yet. */
    Instance named(String other) {
        return plain(other, source, family, periods, assets, paperDates);
    }

    public Instance in(Unit other) {
        return new Instance(
                name,
                source,
                family,
                periods,
                assets,
                paperDates,
                workload,
                flags,
                seed,
                other,
                shownFlags,
                tolerances);
    }

    public Instance withTolerance(String flag, double value) {
        Map<String, Double> all = new TreeMap<>(tolerances);
        all.put(flag, value);
        return new Instance(
                name, source, family, periods, assets, paperDates, workload, flags, seed, unit, shownFlags, all);
    }

    /** The task of which {@link #workloadLabel} says this. */
    public Instance asLabelled(String label) {
        List<String> parts = List.of(label.split(" (?=--[a-z])"));
        boolean named = !label.startsWith("--");
        Instance task = as(
                !named
                        ? Workload.SOLVE
                        : parts.get(0).equals(Row.SWEEP) ? Workload.SWEEP : Workload.named(parts.get(0)));
        List<String> words = new ArrayList<>();
        for (String part : parts.subList(named ? 1 : 0, parts.size())) {
            List<String> flag = List.of(part.split(" ", 2));
            if (flag.get(0).equals(Row.TOLERANCE) || flag.get(0).equals(Row.KKT_TOLERANCE)) {
                task = task.withTolerance(flag.get(0), Double.parseDouble(flag.get(1)));
            } else {
                words.addAll(flag);
            }
        }
        return task.withFlags(words);
    }

    /** In which the solver gets a file. A study and a command take fractions, as the library does. */
    public Optional<Unit> givenUnit() {
        return dataFile()
                .map(file -> workload.shape == Workload.Shape.ONE_SOLVE
                        ? Objects.requireNonNullElse(unit, Unit.PERCENT)
                        : Unit.FRACTION);
    }

    /** Whether its workload or its flags limit counts or least sizes. */
    public boolean isDiscrete() {
        return workload.isDiscrete()
                || (workload != Workload.COMMAND && ProblemFlags.parse(flags).isDiscrete());
    }

    public boolean isCommand() {
        return workload.shape == Workload.Shape.COMMAND;
    }

    /** The file or folder of returns; empty for a generated instance and for a free command. */
    public Optional<Path> dataFile() {
        return family != null || workload == Workload.COMMAND ? Optional.empty() : Optional.of(Path.of(source));
    }

    /** The files that its flags name. */
    public List<Path> mandateFiles() {
        return flags.isEmpty() || workload == Workload.COMMAND
                ? List.of()
                : ProblemFlags.parse(flags).files();
    }

    /** The workload of a row: its name, its flags, or both. */
    public String workloadLabel() {
        boolean flagsAlone = (workload == Workload.SOLVE || workload == Workload.COMMAND) && !flags.isEmpty();
        String shown = Objects.requireNonNullElseGet(shownFlags, () -> String.join(" ", flags));
        String label = flagsAlone ? shown : flags.isEmpty() ? workload.label() : workload.label() + " " + shown;
        for (Map.Entry<String, Double> tolerance : tolerances.entrySet()) {
            label = Row.naming(label, tolerance.getKey(), tolerance.getValue());
        }
        return label;
    }

    /** The problem of one solve. A radius or a floor that a rule chooses is chosen here, off the clock. */
    public Problem problem(long runSeed) {
        Sample sample = family != null ? generated().sample(seedIn(runSeed)) : Optimizer.sampleOf(table(runSeed));
        double radius = radius();
        double floor = family != null ? generated().family().floor(sample) : PaperSetting.floor(sample, radius);
        Problem problem = flags.isEmpty()
                ? Problem.of(sample, radius).withReturnFloor(floor)
                : optimizer(runSeed, ReturnFloor.target(floor))
                        .problem(sample, assetNames())
                        .problem();
        return givenUnit().orElse(Unit.FRACTION).of(workload.applyTo(problem, seedIn(runSeed)));
    }

    /** A study, with its data in memory. Only RWPI's has a floor, since {@code auto} would find it for every solver. */
    public BiConsumer<Solver, Settings> study(long runSeed) {
        ReturnTable table = table(runSeed);
        Sample sample = Optimizer.sampleOf(table);
        Consumer<Optimizer> call =
                switch (workload) {
                    case RWPI ->
                        optimizer -> optimizer.withRadius(RadiusRule.rwpi()).optimize(sample, table.assetNames());
                    case CV ->
                        optimizer -> optimizer
                                .withRadius(RadiusRule.crossValidation())
                                .optimize(sample, table.assetNames());
                    case FRONTIER -> optimizer -> optimizer.frontier(sample, table.assetNames(), FRONTIER_POINTS);
                    case BACKTEST -> {
                        double radius = optimizer(runSeed, ReturnFloor.none())
                                .problem(sample, table.assetNames())
                                .problem()
                                .radius();
                        yield optimizer -> Backtest.of(optimizer)
                                .withStrategies(List.of(Strategy.FIXED))
                                .withFixedRadius(radius)
                                .withTestPeriods(Math.min(BACKTEST_WINDOWS, periods / 3))
                                .run(table);
                    }
                    default -> throw new IllegalStateException(workload.label() + " is not a study");
                };
        Optimizer base = optimizer(runSeed, workload == Workload.RWPI ? ReturnFloor.paperRule() : ReturnFloor.none());
        return (solver, settings) -> call.accept(base.withSolver(solver).withSettings(settings));
    }

    /** The arguments of a whole command. It has the defaults that a user gets, but the paper's model in every release. */
    public List<String> command(long runSeed) {
        String command = workload == Workload.SOLVE_COMMAND ? "solve" : "backtest";
        List<String> model = flags.contains("--model") ? List.of() : List.of("--model", "paper");
        return Stream.of(List.of(command, source), model, List.of("--seed", String.valueOf(seedIn(runSeed))), flags)
                .flatMap(List::stream)
                .toList();
    }

    public List<String> assetNames() {
        return family != null ? generated().assetNames() : table(0).assetNames();
    }

    private Optimizer optimizer(long runSeed, ReturnFloor floor) {
        Optimizer stated = ProblemFlags.parse(flags).optimizer(seedIn(runSeed), radius(), floor);
        if (family != null || flags.isEmpty()) {
            return stated;
        }
        Reading reading = read(Path.of(source), paperDates);
        return stated.withMandate(
                stated.mandate().withDroppedAssets(reading.droppedAssets()).withPrices(reading.lastPrices()));
    }

    private long seedIn(long runSeed) {
        return seed != null ? seed : runSeed;
    }

    private double radius() {
        return family != null ? generated().family().radius() : FILE_RADIUS;
    }

    private Generated generated() {
        return Generated.parse(source).orElseThrow();
    }

    public ReturnTable table(long runSeed) {
        if (family == null) {
            return read(Path.of(source), paperDates).table();
        }
        List<String> labels =
                IntStream.rangeClosed(1, periods).mapToObj(String::valueOf).toList();
        return ReturnTable.ofColumns(
                generated().assetNames(), labels, generated().columns(seedIn(runSeed)));
    }
}
