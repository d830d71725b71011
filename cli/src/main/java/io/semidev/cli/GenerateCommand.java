package io.semidev.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.semidev.bench.BenchProblem;
import io.semidev.cli.options.SourceOptions;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.data.ReturnTable;
import io.semidev.reports.render.Escape;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code semidev generate}. */
@Command(
        name = "generate",
        description = "Write an instance, or a file as it was understood, as a CSV of returns.",
        footer = "  semidev generate market:360x30 -o market.csv")
final class GenerateCommand extends BaseCommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The CSV file.")
    private Path output = Path.of("");

    @Mixin
    private BenchProblem bench = new BenchProblem();

    @Override
    public Integer call() throws IOException {
        source.protect(output, bench);
        ReturnTable returns = bench.isGiven()
                ? bench.returns(source.forBench(), spec(), source.seed)
                : source.table(false, this::tell, this::warn);
        write(output, out -> writeCsv(returns, out));
        if (bench.isGiven() || source.generated().isPresent()) {
            Problem problem =
                    bench.problem(source.forBench(), spec(), source.seed, false).problem();
            tell(wrote(output) + "; the instance is " + flags(problem));
        } else {
            tell(wrote(output));
        }
        return Commands.DONE;
    }

    private static String flags(Problem problem) {
        return "--input returns --model " + problem.model().name().toLowerCase(Locale.ROOT) + " --radius "
                + problem.radius() + " --target-return " + problem.returnFloor().orElseThrow()
                + (problem.norm() == Norm.L1 ? " --norm l1" : "")
                + (problem.maxWeight() < 1 ? " --max-weight " + problem.maxWeight() : "")
                + (problem.constraints().maxShort() > 0
                        ? " --max-short " + problem.constraints().maxShort()
                        : "");
    }

    private static void writeCsv(ReturnTable returns, Writer out) throws IOException {
        out.write(returns.assetNames().stream().map(Escape::csv).collect(Collectors.joining(",", "period,", "\n")));
        for (int period = 0; period < returns.periods(); period++) {
            out.write(Escape.csv(returns.periodLabels().get(period)));
            for (int asset = 0; asset < returns.assets(); asset++) {
                // Jackson's digits are the shortest, and the same on every JDK.
                out.append(',').write(NumberOutput.toString(returns.get(period, asset), true));
            }
            out.write('\n');
        }
    }
}
