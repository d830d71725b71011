package io.semidev.bench.internal.command;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.harness.Harness;
import io.semidev.bench.internal.harness.Rounds;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Suites;
import io.semidev.bench.internal.instance.Workload;
import io.semidev.bench.internal.run.Child;
import io.semidev.bench.internal.run.Entrant;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.Solvers;
import io.semidev.core.internal.Temporary;
import io.semidev.reports.internal.bench.GateCheck;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code semidev gate}. */
@Command(
        name = "gate",
        description = "Check a few quick runs against a baseline, and exit 1 on a regression that persists.",
        footer = {"  semidev gate .ci/baseline.json", "  semidev gate .ci/baseline.json --refresh"})
public final class GateCommand extends BaseCommand {
    /** One thread, since a second core is the noisiest part of a shared machine, and the kernels that do not depend on the size. */
    private static final RunSettings SETTINGS =
            new RunSettings(1e-6, 1e-5, 60, 1, 1, "vector", List.of("semidev gate"));

    private record Probe(Instance instance, String solver) {
        Probe(String source, Workload workload, String solver) {
            this(Suites.ofSources(List.of(source)).get(0).as(workload), solver);
        }
    }

    /** The rows of a new baseline: every solver of ours, and every path of the default one, on instances that take milliseconds. */
    private static List<Probe> firstProbes() {
        return List.of(
                new Probe("market:1", Workload.SOLVE, "auto"),
                new Probe("market:1", Workload.SOLVE, "simplex"),
                new Probe("market:1", Workload.SOLVE, "ppdssn"),
                new Probe("market:260x500", Workload.SOLVE, "interior"),
                new Probe("paper:1", Workload.SOLVE, "auto"),
                new Probe("paper:1", Workload.SOLVE, "ppdssn-paper"),
                new Probe("paper:1", Workload.SOLVE, "padmm"),
                new Probe("paper:1", Workload.SOLVE, "dadmm"),
                // Large enough for the shortlist, and long enough for the tall rounds.
                new Probe("market:2", Workload.SOLVE, "auto"),
                new Probe("market:5000x100", Workload.SOLVE, "auto"),
                new Probe("market:1", Workload.CAP200, "auto"),
                new Probe("market:1", Workload.EXACT, "auto"),
                new Probe("market:1", Workload.FUND, "auto"),
                // Each of its points starts warm.
                new Probe("market:1", Workload.FRONTIER, "auto"));
    }

    /** A row is slower only if it is so in this many JVMs. */
    private static final int MOST_ROUNDS = 5;

    @Parameters(paramLabel = "BASELINE", description = "The baseline, a file in the format of results.json.")
    private Path baseline = Path.of("");

    @Option(
            names = "--refresh",
            description = "Measure the baseline's rows, and write it anew instead of checking against it.")
    private boolean refresh;

    @Override
    public Integer call() {
        try (Temporary folder = Child.scratchFolder()) {
            Path results = folder.path().resolve(ResultsFile.NAME);
            return refresh ? refresh(results) : check(results);
        }
    }

    private int refresh(Path file) {
        Results old = Files.exists(baseline) ? ResultsFile.read(baseline) : null;
        boolean hasRows = old != null && !old.runs().isEmpty();
        measure(old != null && hasRows ? probes(old.runs()) : firstProbes(), settingsOf(old), 1, file);
        Path target = Files.isDirectory(baseline) ? baseline.resolve(ResultsFile.NAME) : baseline;
        if (hasRows) {
            tell("the old baseline is kept as " + ResultsFile.copyAside(target));
        }
        ResultsFile.write(target, ResultsFile.read(file));
        tell("wrote " + target);
        return Commands.DONE;
    }

    private int check(Path file) {
        Results expected = ResultsFile.read(baseline);
        List<Row> due = expected.runs();
        GateCheck check = new GateCheck(expected, expected);
        Set<Row> exhausted = new HashSet<>();
        for (int round = 1; !due.isEmpty(); round++) {
            if (round > 1) {
                tell("measuring again, in case that was noise");
            }
            measure(probes(due), settingsOf(expected), Math.min(round, MOST_ROUNDS), file);
            check = new GateCheck(expected, ResultsFile.read(file));
            // A row can come to stand out late, when the others have sped up, and is then owed its rounds too.
            exhausted.addAll(round >= MOST_ROUNDS ? due : List.of());
            due = check.slowRows().stream()
                    .filter(row -> !exhausted.contains(row))
                    .toList();
        }
        print(check.toTerminal());
        return check.failures().isEmpty() ? Commands.DONE : Commands.REGRESSION;
    }

    private static RunSettings settingsOf(@Nullable Results record) {
        RunSettings own = record == null ? null : record.settings();
        return own == null ? SETTINGS : own.withCommands(SETTINGS.commands());
    }

    /** Refuses a row that cannot be run again before any is. */
    private List<Probe> probes(List<Row> rows) {
        return rows.stream().map(this::probe).toList();
    }

    private Probe probe(Row row) {
        if (row.family() == null) {
            throw BenchCode.UNFIT_BASELINE.refuse(baseline, row.label());
        }
        Solvers.named(Entrant.named(row.solver()).solver());
        Instance instance = Suites.ofSources(List.of(row.instance()))
                .get(0)
                .asLabelled(Objects.requireNonNullElse(row.workload(), Row.PLAIN));
        Long seed = row.seed();
        return new Probe(seed == null ? instance : instance.withSeed(seed), row.solver());
    }

    private static void measure(List<Probe> probes, RunSettings settings, int rounds, Path file) {
        Harness harness = new Harness(settings, 1, Rounds.exactly(rounds), line -> {});
        probes.forEach(probe -> harness.run(List.of(probe.instance), List.of(probe.solver), file));
    }
}
