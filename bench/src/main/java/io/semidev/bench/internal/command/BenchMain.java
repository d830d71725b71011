package io.semidev.bench.internal.command;

import io.semidev.commands.Commands;
import picocli.CommandLine;

/** What {@code mvn exec:exec} runs: {@code semidev bench} alone. */
public final class BenchMain {
    private BenchMain() {}

    public static void main(String[] args) {
        System.exit(Commands.execute(new CommandLine(new BenchCommand()), args));
    }
}
