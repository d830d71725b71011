package io.semidev.cli;

import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.Solvers;
import java.util.List;
import java.util.Locale;
import java.util.stream.StreamSupport;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code semidev completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and flags in bash and zsh.",
        footer = "  semidev completion > ~/.semidev-completion && source ~/.semidev-completion")
final class CompletionCommand extends BaseCommand {
    @Override
    public Integer call() {
        print(AutoComplete.bash("semidev", new CommandLine(relabelled(Main.wholeCommandLine()))));
        return Commands.DONE;
    }

    /** Picocli's script keeps a flag's values in a variable that is named after its label, and many flags share a label. */
    private static CommandSpec relabelled(CommandLine command) {
        CommandSpec original = command.getCommandSpec();
        CommandSpec copy = CommandSpec.create().name(original.name());
        for (OptionSpec option : original.options()) {
            OptionSpec.Builder own =
                    option.toBuilder().paramLabel(option.longestName().replace("-", ""));
            List<String> words = wordsOf(option);
            copy.addOption((words.isEmpty() ? own : own.completionCandidates(words)).build());
        }
        original.positionalParameters()
                .forEach(parameter -> copy.addPositional(parameter.toBuilder().build()));
        command.getSubcommands().forEach((name, inner) -> copy.addSubcommand(name, relabelled(inner)));
        return copy;
    }

    private static List<String> wordsOf(OptionSpec option) {
        Iterable<String> declared = option.completionCandidates();
        if (declared != null) {
            return StreamSupport.stream(declared.spliterator(), false)
                    .map(word -> option.type().isEnum() ? word.toLowerCase(Locale.ROOT) : word)
                    .toList();
        }
        // These flags are read as text, so picocli does not know their words.
        return switch (option.longestName()) {
            case "--solvers" -> Solvers.names();
            case "--radius" -> List.of("rwpi", "cv");
            case "--objective" -> List.of("min-risk", "max-ratio", "max-return");
            case "--strategies" -> List.of("rwpi", "cv", "saa", "equal", "l1", "fixed");
            case "--rebalance" -> List.of("weekly", "monthly", "quarterly", "yearly");
            case "--input" -> List.of("returns", "percent", "log", "prices");
            case "--missing" -> List.of("drop-assets", "drop-periods", "error");
            case "--layout" -> List.of("wide", "long", "across", "fields", "bars");
            case "--format" -> List.of("table", "json");
            default -> List.of();
        };
    }
}
