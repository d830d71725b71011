package io.semidev.bench.internal.command;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.instance.Suites;
import io.semidev.bench.internal.instance.Workload;
import io.semidev.bench.internal.run.Harness;
import io.semidev.bench.internal.run.Rounds;
import io.semidev.bench.internal.run.Scratch;
import io.semidev.commands.internal.BaseCommand;
import io.semidev.commands.internal.Commands;
import io.semidev.reports.internal.bench.GateCheck;
import io.semidev.reports.internal.results.Results;
import io.semidev.reports.internal.results.ResultsFile;
import io.semidev.reports.internal.results.Row;
import io.semidev.reports.internal.results.RunSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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

    private record Probe(String source, Workload workload, String solver) {}

    /** Every solver of ours, and every path of the default one, on instances that take milliseconds. */
    private static final List<Probe> PROBES = List.of(
            new Probe("market:1", Workload.SOLVE, "auto"),
            new Probe("market:1", Workload.SOLVE, "simplex"),
            new Probe("market:1", Workload.SOLVE, "ppdssn"),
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

    /** A row is slower only if it is so in this many JVMs. */
    private static final int MOST_ROUNDS = 5;

    @Parameters(paramLabel = "BASELINE", description = "The baseline, a file in the format of results.json.")
    private Path baseline = Path.of("");

    @Option(names = "--refresh", description = "Measure, and write the baseline instead of checking against it.")
    private boolean refresh;

    @Override
    public Integer call() {
        return Scratch.with(folder -> {
            Path results = folder.path().resolve(ResultsFile.NAME);
            return refresh ? refresh(results) : check(results);
        });
    }

    private int refresh(Path file) {
        measure(PROBES, SETTINGS, 1, file);
        ResultsFile.write(baseline, ResultsFile.read(file));
        tell("wrote " + baseline);
        return Commands.DONE;
    }

    private int check(Path file) {
        Results expected = ResultsFile.read(baseline);
        RunSettings settings = Objects.requireNonNullElse(expected.settings(), SETTINGS);
        List<Row> due = expected.runs();
        GateCheck check = new GateCheck(expected, expected);
        for (int round = 1; round <= MOST_ROUNDS && !due.isEmpty(); round++) {
            if (round > 1) {
                tell("measuring again, in case that was noise");
            }
            measure(due.stream().map(this::probe).toList(), settings, round, file);
            check = new GateCheck(expected, ResultsFile.read(file));
            due = check.slowRows();
        }
        print(check.toTerminal());
        print(
                check.failures().isEmpty()
                        ? "The gate passed.\n"
                        : "The gate failed for " + String.join(", ", check.failures()) + ".\n");
        return check.failures().isEmpty() ? Commands.DONE : Commands.REGRESSION;
    }

    private Probe probe(Row row) {
        if (row.family() == null || row.seed() != null) {
            throw BenchCode.UNFIT_BASELINE.refuse(baseline, row.label());
        }
        return new Probe(
                row.instance(), Workload.named(Objects.requireNonNullElse(row.workload(), Row.PLAIN)), row.solver());
    }

    private static void measure(List<Probe> probes, RunSettings settings, int rounds, Path file) {
        Harness harness = new Harness(settings, 1, Rounds.exactly(rounds), line -> {});
        for (Probe probe : probes) {
            harness.run(
                    List.of(Suites.ofSources(List.of(probe.source)).get(0).as(probe.workload)),
                    List.of(probe.solver),
                    file);
        }
    }
}
