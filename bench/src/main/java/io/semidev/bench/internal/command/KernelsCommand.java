package io.semidev.bench.internal.command;

import io.semidev.bench.internal.kernels.KernelBenchmark;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;

/** {@code semidev kernels}. */
@Command(
        name = "kernels",
        description = "Time the hand-written Gram and Cholesky kernels against EJML, on one thread.",
        footer = "  semidev kernels")
public final class KernelsCommand extends BaseCommand {
    @Override
    public Integer call() throws RunnerException {
        tell("timing with JMH, for about a minute");
        print(KernelBenchmark.compare().toTerminal());
        return Commands.DONE;
    }
}
