package io.semidev.cli;

import io.semidev.cli.options.CommandCode;
import io.semidev.cli.options.SolverOptions;
import io.semidev.pages.Format;
import io.semidev.pages.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that solves many problems, prints a summary and can write a folder of reports. */
abstract class StudyCommand extends ProblemCommand {
    @Mixin
    SolverOptions solver = new SolverOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    private Format format = Format.TABLE;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write the details as CSV, and an HTML page of charts.")
    @Nullable
    Path out;

    /** Fails before the work rather than after it. */
    static void requireFolder(@Nullable Path out) {
        if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
            throw CommandCode.OUT_IS_A_FILE.refuse(out);
        }
    }

    final void publish(Report report, String page) {
        print(format.of(report));
        publish(report, out, page);
    }
}
