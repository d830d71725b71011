package io.semidev.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.semidev.cli.options.SourceOptions;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.instances.Family;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.Optimizer;
import io.semidev.reports.render.Escape;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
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

    @Override
    public Integer call() throws IOException {
        source.protect(output);
        ReturnTable returns = source.table(false, this::tell, this::warn);
        write(output, out -> writeCsv(returns, out));
        tell(wrote(output)
                + source.generated()
                        .map(instance -> "; the instance is " + flags(instance.family(), returns))
                        .orElse(""));
        return Commands.DONE;
    }

    private static String flags(Family family, ReturnTable returns) {
        return "--input returns --model paper --radius " + family.radius() + " --target-return "
                + family.floor(Optimizer.sampleOf(returns));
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
