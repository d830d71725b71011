package io.semidev.bench.internal.instance;

import static io.semidev.bench.internal.instance.Workload.BACKTEST;
import static io.semidev.bench.internal.instance.Workload.BACKTEST_COMMAND;
import static io.semidev.bench.internal.instance.Workload.CAP;
import static io.semidev.bench.internal.instance.Workload.CAP200;
import static io.semidev.bench.internal.instance.Workload.CAP2000;
import static io.semidev.bench.internal.instance.Workload.CV;
import static io.semidev.bench.internal.instance.Workload.EXACT;
import static io.semidev.bench.internal.instance.Workload.FRONTIER;
import static io.semidev.bench.internal.instance.Workload.FUND;
import static io.semidev.bench.internal.instance.Workload.HOLDINGS;
import static io.semidev.bench.internal.instance.Workload.L1;
import static io.semidev.bench.internal.instance.Workload.RWPI;
import static io.semidev.bench.internal.instance.Workload.SOLVE;
import static io.semidev.bench.internal.instance.Workload.SOLVE_COMMAND;

import io.semidev.bench.internal.BenchCode;
import io.semidev.commands.instances.Generated;
import io.semidev.core.diagnostic.FileNames;
import io.semidev.core.diagnostic.Spelling;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.FrenchLibrary;
import io.semidev.data.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the names of suites and sources into instances. */
public final class Suites {
    /** The named suites. */
    public enum Suite {
        /** The paper's three methods, a general solver as it had one, and our default. */
        FIRST("ppdssn-paper", "padmm", "dadmm", "ojalgo", "auto"),
        QUICK,
        PAPER,
        MARKET,
        REAL,
        FULL,
        /** The default solver, its strongest peer, and the engine behind that peer. */
        WORKLOADS("auto", "sift", "glop"),
        SWEEP("auto", "sift", "highs", "highs-ipm");

        /** Empty for all that suit. */
        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        public final List<String> solvers;

        Suite(String... solvers) {
            this.solvers = List.of(solvers);
        }
    }

    private static final Pattern RANGE = Pattern.compile("(paper|market|noise):(\\d{1,3})\\.\\.(\\d{1,3})");
    private static final Pattern DATA_FILE = Pattern.compile("(?i)[^.].*\\.(csv|tsv|xlsx|zip|gz)");

    private record DataFile(String name, Path path, boolean paperDates) {
        Instance read() {
            return Instance.ofFile(name, path, paperDates);
        }
    }

    private Suites() {}

    /** Tells {@code notices} of each file in the data folder that is left out. */
    public static List<Instance> of(Suite suite, List<Long> seeds, @Nullable Path data, Consumer<String> notices) {
        return switch (suite) {
            case FIRST -> ofSources(List.of("paper:1", "paper:2", "market:360x100"));
            case QUICK -> ofSources(List.of("paper:1", "market:1"));
            case PAPER -> ofSources(List.of("paper:1..9"));
            case MARKET -> ofSources(List.of("market:1..9"));
            case REAL -> real(data, notices);
            case FULL ->
                Stream.of(
                                real(data, notices),
                                ofSources(List.of("paper:1..9", "market:1..9", "market:5000x500", "market:25000x50")))
                        .flatMap(List::stream)
                        .toList();
            case WORKLOADS -> workloads(data, notices);
            case SWEEP ->
                seeds.stream()
                        .map(seed -> seed.equals(seeds.get(0))
                                ? Sweep.problem(seed)
                                : Sweep.problem(seed).withSeed(seed))
                        .toList();
        };
    }

    /** The widest file under {@code data} joins the generated instances. */
    private static List<Instance> workloads(@Nullable Path data, Consumer<String> notices) {
        List<Instance> all = new ArrayList<>();
        add(all, instance("market:2"), SOLVE, CAP200, EXACT, L1, Workload.SHORT, RWPI, SOLVE_COMMAND);
        add(all, instance("market:4"), CAP, CAP2000, HOLDINGS);
        add(all, instance("noise:2000x1000"), SOLVE);
        add(all, instance("market:1"), CV, FRONTIER, BACKTEST);
        add(all, instance("market:360x100"), BACKTEST_COMMAND);
        if (data != null) {
            Instance widest = Collections.max(real(data, notices), Comparator.comparingInt(Instance::assets));
            add(all, widest, SOLVE, CAP, FUND, EXACT, L1, Workload.SHORT, FRONTIER, SOLVE_COMMAND);
        } else {
            add(all, instance("market:260x2200"), CAP, FUND);
        }
        return all;
    }

    private static void add(List<Instance> all, Instance instance, Workload... workloads) {
        Stream.of(workloads).map(instance::as).forEach(all::add);
    }

    /** Each generated instance under each seed, of which the first is the run's own. */
    public static List<Instance> seeded(List<Instance> instances, List<Long> seeds) {
        return instances.stream()
                .flatMap(instance -> Stream.concat(
                        Stream.of(instance),
                        instance.family() == null || instance.workload() == Workload.SWEEP
                                ? Stream.empty()
                                : seeds.stream().skip(1).map(instance::withSeed)))
                .toList();
    }

    /** Files, generated instances and ranges such as {@code paper:1..9}. */
    public static List<Instance> ofSources(List<String> sources) {
        return ofSources(sources, null);
    }

    /** A source may also be the name that the real suite gives to a file under {@code data}, such as 10MOM. */
    public static List<Instance> ofSources(List<String> sources, @Nullable Path data) {
        return distinctlyNamed(sources.stream()
                .flatMap(Suites::expand)
                .distinct()
                .map(source -> data == null ? instance(source) : instance(source, data))
                .toList());
    }

    private static Instance instance(String source, Path data) {
        if (Generated.parse(source).isPresent() || Files.exists(Path.of(source))) {
            return instance(source);
        }
        List<DataFile> files = filesUnder(data);
        List<DataFile> found =
                files.stream().filter(file -> file.name.equals(source)).toList();
        if (found.size() != 1) {
            throw BenchCode.UNKNOWN_INSTANCE.refuse(
                    source, found, data, files.stream().map(DataFile::name).toList());
        }
        return found.get(0).read();
    }

    private static Stream<String> expand(String source) {
        Matcher range = RANGE.matcher(source);
        if (!range.matches()) {
            return Stream.of(source);
        }
        int first = Integer.parseInt(range.group(2));
        int last = Integer.parseInt(range.group(3));
        if (first > last) {
            throw BenchCode.EMPTY_SCALE_RANGE.refuse(source);
        }
        return IntStream.rangeClosed(first, last).mapToObj(scale -> range.group(1) + ":" + scale);
    }

    private static Instance instance(String source) {
        return Generated.parse(source).map(Instance::of).orElseGet(() -> ofFile(Path.of(source)));
    }

    private static Instance ofFile(Path file) {
        return Instance.ofFile(String.valueOf(file.getFileName()), file, false);
    }

    /** The paper's six data sets first, under its names and cut to its dates, and then every other file. */
    private static List<DataFile> filesUnder(Path data) {
        if (!Files.isDirectory(data)) {
            throw BenchCode.DATA_IS_NO_FOLDER.refuse(data);
        }
        Map<Path, DataFile> files = new LinkedHashMap<>();
        for (String name : FrenchLibrary.shortNames()) {
            FrenchLibrary.find(name, data).ifPresent(file -> files.put(file, new DataFile(name, file, true)));
        }
        dataFiles(data)
                .forEach(
                        file -> files.putIfAbsent(file, new DataFile(String.valueOf(file.getFileName()), file, false)));
        return List.copyOf(files.values());
    }

    private static List<Instance> real(@Nullable Path data, Consumer<String> notices) {
        if (data == null) {
            throw BenchCode.SUITE_NEEDS_DATA.refuse();
        }
        List<Instance> instances = new ArrayList<>();
        filesUnder(data).forEach(file -> {
            try {
                Instance instance = file.read();
                if (instance.problem(0).isFeasible()) {
                    instances.add(instance);
                } else {
                    notices.accept("left out " + file.path
                            + ": no asset reaches the benchmark's floor of 0.15% plus a fifth of the average mean");
                }
            } catch (InputException e) {
                notices.accept("left out " + Wording.of(e.diagnostic(), Spelling.FLAGS));
            }
        });
        if (instances.isEmpty()) {
            throw BenchCode.NO_USABLE_INSTANCE.refuse(data);
        }
        return distinctlyNamed(instances);
    }

    private static List<Path> dataFiles(Path folder) {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> DATA_FILE
                            .matcher(String.valueOf(file.getFileName()))
                            .matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + folder + ": " + e.getMessage(), e);
        }
    }

    private static List<Instance> distinctlyNamed(List<Instance> instances) {
        List<Instance> named = instances.stream()
                .map(instance -> instance.dataFile()
                        .filter(file -> !instance.paperDates())
                        .map(file -> instance.named(shortest(file, instances)))
                        .orElse(instance))
                .toList();
        Set<String> names = new HashSet<>();
        for (Instance instance : named) {
            if (!names.add(instance.name())) {
                throw BenchCode.INSTANCE_NAMED_TWICE.refuse(instance.name());
            }
        }
        return named;
    }

    private static String shortest(Path file, List<Instance> among) {
        List<Path> files =
                among.stream().flatMap(instance -> instance.dataFile().stream()).toList();
        return Objects.requireNonNull(FileNames.shortest(files).get(file));
    }
}
