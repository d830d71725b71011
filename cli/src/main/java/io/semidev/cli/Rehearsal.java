package io.semidev.cli;

import io.semidev.commands.Commands;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Runs the short commands once, so that the JVM can list their classes for the launcher's archive. */
final class Rehearsal {
    /** Wide enough for a solve to start its threads. */
    private static final String WIDE_INSTANCE = "market:60x400";

    private Rehearsal() {}

    /** The arguments are a small file of prices and a scratch folder. */
    public static void main(String[] args) {
        Main.trimPicocli();
        String prices = args[0];
        String returns = Path.of(args[1], "returns.csv").toString();
        String report = Path.of(args[1], "report").toString();
        rehearse("generate", WIDE_INSTANCE, "-o", returns);
        rehearse("solve", returns, "--format", "json");
        rehearse("solve", prices, "--max-weight", "50%", "--limit", "ALFA <= 40%", "--budget", "9000", "--out", report);
        rehearse("solve", prices);
        rehearse("frontier", prices, "--points", "3");
        rehearse("backtest", prices, "--test-periods", "2");
        rehearse("inspect", prices);
        rehearse("solve", "--help");
        rehearse("--help");
    }

    private static void rehearse(String... command) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        if (Commands.execute(Main.commandLine(command), nowhere, nowhere, command) != Commands.DONE) {
            throw new IllegalStateException("the rehearsal of " + List.of(command) + " failed");
        }
    }
}
