package io.semidev.cli;

import io.semidev.bench.BenchProblem;
import io.semidev.commands.Commands;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.portfolio.Optimizer;
import io.semidev.reference.Mps;
import io.semidev.reports.render.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code semidev export}. */
@Command(
        name = "export",
        description = "Write the problem as a linear or mixed-integer program in MPS format, or as raw arrays.",
        footer = {
            "  semidev export market:360x30 -o market.mps",
            "  semidev export 10MOM --data french --format raw -o problem"
        })
final class ExportCommand extends ProblemCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The MPS file, or the folder.")
    private Path output = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "mps (the default), or raw: the folder that an external solver gets.")
    private Form form = Form.MPS;

    @Mixin
    private BenchProblem bench = new BenchProblem();

    private enum Form {
        MPS,
        RAW
    }

    @Override
    public Integer call() throws IOException {
        source.alsoReads(mandate.files(), mandate.benchmark());
        source.protect(output, bench);
        Optimizer.NamedProblem named = problem(bench, true);
        if (form == Form.RAW) {
            BenchProblem.writeRaw(named, output);
        } else {
            write(output, out -> Mps.write(named.problem(), named.assetNames(), out));
        }
        tell(wrote(output) + ": the " + named.problem().model().name().toLowerCase(Locale.ROOT)
                + " model at a radius of "
                + (bench.isGiven()
                        ? Numbers.significant(named.problem().radius(), 6) + " in the unit that bench gives to solvers"
                        : Phrases.percent(named.problem().radius())));
        return Commands.DONE;
    }
}
