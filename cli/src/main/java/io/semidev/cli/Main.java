package io.semidev.cli;

import io.semidev.bench.internal.command.AbCommand;
import io.semidev.bench.internal.command.BenchCommand;
import io.semidev.bench.internal.command.CompareCommand;
import io.semidev.bench.internal.command.GateCommand;
import io.semidev.bench.internal.command.KernelsCommand;
import io.semidev.bench.internal.command.ReportCommand;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.Version;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The {@code semidev} command.  */
@Command(
        name = "semidev",
        description = "Certified robust portfolios, and benchmarks of the solvers behind them.",
        versionProvider = Version.class,
        footer = {
            "  semidev solve returns.csv",
            "  semidev solve market:360x30 --radius 0.15%% --max-weight 20%%",
            "  semidev backtest prices.xlsx --out report",
            "  semidev bench --suite quick",
            "  semidev solve --help"
        })
public final class Main extends BaseCommand {
    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] args) {
        // Starting picocli takes several times as long as starting Java. An answer that cannot be written goes on to
        // it, to word the failure.
        if (List.of(args).equals(List.of("--version"))) {
            System.out.println(new Version().getVersion()[0]);
            if (!System.out.checkError()) {
                return;
            }
        }
        trimPicocli();
        System.exit(Commands.execute(commandLine(args), args));
    }

    /** Neither is used, and looking for them is a visible part of start-up. */
    static void trimPicocli() {
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    /** Describing every command to picocli takes as long as a small solve, so only the command that is asked for is. The overview needs just their summaries. */
    static CommandLine commandLine(String... args) {
        CommandLine commandLine = new CommandLine(new Main());
        for (Class<?> command : commands()) {
            if (args.length > 0
                    && command.getSimpleName().toLowerCase(Locale.ROOT).equals(args[0] + "command")) {
                return commandLine.addSubcommand(command);
            }
        }
        if (args.length > 1) {
            return wholeCommandLine();
        }
        for (Class<?> command : commands()) {
            Command about = command.getAnnotation(Command.class);
            CommandSpec summary = CommandSpec.create();
            summary.usageMessage().description(about.description()).hidden(about.hidden());
            commandLine.addSubcommand(about.name(), summary);
        }
        return commandLine;
    }

    /** With every flag of every command. */
    static CommandLine wholeCommandLine() {
        CommandLine commandLine = new CommandLine(new Main());
        commands().forEach(commandLine::addSubcommand);
        return commandLine;
    }

    private static List<Class<? extends BaseCommand>> commands() {
        return List.of(
                SolveCommand.class,
                BacktestCommand.class,
                FrontierCommand.class,
                RobustnessCommand.class,
                InspectCommand.class,
                ExampleCommand.class,
                FetchCommand.class,
                ReproduceCommand.class,
                GenerateCommand.class,
                ExportCommand.class,
                CertifyCommand.class,
                BenchCommand.class,
                ReportCommand.class,
                CompareCommand.class,
                AbCommand.class,
                GateCommand.class,
                KernelsCommand.class,
                CompletionCommand.class);
    }

    @Override
    public Integer call() {
        spec().commandLine().usage(spec().commandLine().getErr());
        return Commands.BAD_INPUT;
    }
}
