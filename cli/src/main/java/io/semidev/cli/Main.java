package io.semidev.cli;

import io.semidev.bench.internal.command.AbCommand;
import io.semidev.bench.internal.command.BenchCommand;
import io.semidev.bench.internal.command.CompareCommand;
import io.semidev.bench.internal.command.GateCommand;
import io.semidev.bench.internal.command.KernelsCommand;
import io.semidev.bench.internal.command.ReportCommand;
import io.semidev.commands.internal.BaseCommand;
import io.semidev.commands.internal.Commands;
import io.semidev.commands.internal.Version;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code semidev} command. */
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
    private static final Map<String, Supplier<BaseCommand>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("solve", SolveCommand::new);
        COMMANDS.put("backtest", BacktestCommand::new);
        COMMANDS.put("frontier", FrontierCommand::new);
        COMMANDS.put("robustness", RobustnessCommand::new);
        COMMANDS.put("inspect", InspectCommand::new);
        COMMANDS.put("example", ExampleCommand::new);
        COMMANDS.put("fetch", FetchCommand::new);
        COMMANDS.put("reproduce", ReproduceCommand::new);
        COMMANDS.put("generate", GenerateCommand::new);
        COMMANDS.put("export", ExportCommand::new);
        COMMANDS.put("bench", BenchCommand::new);
        COMMANDS.put("report", ReportCommand::new);
        COMMANDS.put("compare", CompareCommand::new);
        COMMANDS.put("ab", AbCommand::new);
        COMMANDS.put("gate", GateCommand::new);
        COMMANDS.put("kernels", KernelsCommand::new);
        COMMANDS.put("completion", CompletionCommand::new);
    }

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] args) {
        // Neither is used, and looking for them is a visible part of start-up.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(Commands.execute(commandLine(args), args));
    }

    /** Describing every command to picocli would take a tenth of a second, so only the one that is asked for is. */
    static CommandLine commandLine(String... args) {
        CommandLine commandLine = new CommandLine(new Main());
        boolean known = args.length > 0 && COMMANDS.containsKey(args[0]);
        COMMANDS.forEach((name, command) -> {
            if (!known || name.equals(args[0])) {
                commandLine.addSubcommand(name, command.get());
            }
        });
        return commandLine;
    }

    @Override
    public Integer call() {
        spec().commandLine().usage(spec().commandLine().getErr());
        return Commands.BAD_INPUT;
    }
}
