package io.semidev.cli;

import io.semidev.cli.options.SourceOptions;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.Words;
import io.semidev.data.InputException;
import io.semidev.data.Inspection;
import io.semidev.data.Reading;
import io.semidev.pages.Format;
import io.semidev.pages.Remarks;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code semidev inspect}. */
@Command(
        name = "inspect",
        description = "Show how a source is read, and the flag that changes each choice.",
        footer = {"  semidev inspect prices.csv", "  semidev inspect export.txt --delimiter tab --header-row 4"})
final class InspectCommand extends BaseCommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "table or json. Default: table.")
    private String format = "table";

    @Override
    public Integer call() {
        Format chosen = Words.choose("--format", format, List.of(Format.TABLE, Format.JSON));
        Inspection inspection = source.inspect();
        inspection
                .reading()
                .map(Reading::diagnostics)
                .or(() -> inspection.refusal().map(InputException::warnings))
                .orElseThrow()
                .forEach(this::warn);
        PlanView view = new PlanView(
                inspection,
                new Remarks(warnings(), spelling()),
                spec().commandLine().getParseResult()::hasMatchedOption);
        print(chosen == Format.JSON ? view.json() : view.text());
        if (inspection.refusal().isPresent()) {
            throw inspection.refusal().get();
        }
        return Commands.DONE;
    }
}
