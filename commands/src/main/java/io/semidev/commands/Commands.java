package io.semidev.commands;

import io.semidev.core.Refusal;
import io.semidev.core.diagnostic.Printable;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.core.diagnostic.Wording;
import io.semidev.core.internal.Temporary;
import io.semidev.portfolio.InfeasibleException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** What every command line of the project shares: its streams, its exit codes and how it words a failure. */
public final class Commands {
    public static final int DONE = 0;
    public static final int REGRESSION = 1;
    public static final int BAD_INPUT = 2;
    public static final int INFEASIBLE = 3;
    public static final int UNFINISHED = 4;

    /** What a shell reports for any program that writes to a closed pipe. */
    private static final int READER_LEFT = 141;

    private Commands() {}

    /** Runs on the process's own streams, in UTF-8 whatever the locale. */
    public static int execute(CommandLine commandLine, String... args) {
        return execute(commandLine, new StandardOutput(), standardError(), args);
    }

    public static int execute(CommandLine commandLine, PrintWriter out, PrintWriter err, String... args) {
        Failures failures = new Failures(err);
        commandLine
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
        try {
            int code = commandLine.execute(args);
            if (!out.checkError()) {
                return code;
            }
            return out instanceof StandardOutput real && real.isPipe()
                    ? READER_LEFT
                    : fail(err, "standard output could not be written", UNFINISHED);
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return fail(
                    err,
                    "the heap of " + megabytes + " MB is too small; set JAVA_OPTS=-Xmx" + 2 * megabytes + "m or more",
                    UNFINISHED);
        } finally {
            err.flush();
        }
    }

    /** Not lambdas: linking one to an interface of picocli keeps a part of picocli out of the archive of classes. */
    private record Failures(PrintWriter err) implements IParameterExceptionHandler, IExecutionExceptionHandler {
        @Override
        public int handleParseException(ParameterException e, String[] args) {
            String help = e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
            return fail(err, e.getMessage() + "; see " + help, BAD_INPUT);
        }

        @Override
        public int handleExecutionException(Exception e, CommandLine command, ParseResult parsed) {
            return fail(err, e, command);
        }
    }

    private static int fail(PrintWriter err, Exception e, CommandLine command) {
        if (e instanceof StandardOutput.Lost || Temporary.jvmIsEnding()) {
            // The first is told once the command has ended, and the second is what the user asked for.
            return UNFINISHED;
        }
        BaseCommand failed = command.getCommand();
        failed.warnOfWhatLedTo(e);
        failed.doubts()
                .ifPresent(doubts -> doubts.sentences(failed.spelling()).forEach(line -> fail(err, line, BAD_INPUT)));
        if (e instanceof Refusal refusal && !refusal.doubts().isEmpty()) {
            return BAD_INPUT;
        }
        if (e instanceof Refusals.Explained explained) {
            int code = e instanceof InfeasibleException ? INFEASIBLE : e instanceof Refusal ? BAD_INPUT : UNFINISHED;
            return fail(err, Wording.of(explained.diagnostic(), failed.spelling()), code);
        }
        if (e instanceof InvalidPathException || e instanceof UncheckedIOException) {
            return fail(err, String.valueOf(e.getMessage()), BAD_INPUT);
        }
        // Anything else is a fault of the code, and its trace is what a bug report needs.
        err.println("error: this is a bug, and no fault of the input. Please report the command and these lines:");
        e.printStackTrace(err);
        return UNFINISHED;
    }

    private static int fail(PrintWriter err, String message, int code) {
        err.println(("error: " + message).lines().map(Printable::of).collect(Collectors.joining("\n")));
        return code;
    }

    private static PrintWriter standardError() {
        return new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
    }
}
