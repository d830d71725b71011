package io.semidev.commands;

import io.semidev.core.Refusal;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Doubts;
import io.semidev.core.diagnostic.Printable;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.core.diagnostic.Spelling;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.InputException;
import io.semidev.reports.render.AtomicFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command with help, which prints results to standard output and everything else to standard error. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, footerHeading = "%nExamples:%n")
public abstract class BaseCommand implements Callable<Integer> {
    /** By their words, which are quicker to compare in a new JVM than records. */
    private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

    private final Map<String, Diagnostic> doubts = new LinkedHashMap<>();

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    protected final CommandSpec spec() {
        return Objects.requireNonNull(spec);
    }

    protected final void print(String result) {
        PrintWriter out = spec().commandLine().getOut();
        out.print(result);
        out.flush();
    }

    /** Writes to a file, or to standard output if there is none or it is named "-". */
    protected final void write(@Nullable Path file, AtomicFiles.Content content) throws IOException {
        if (file == null || isStandardOutput(file)) {
            try (Writer out = StandardOutput.strict(spec().commandLine().getOut())) {
                content.writeTo(out);
            }
        } else {
            AtomicFiles.write(file, content);
        }
    }

    /** For a remark after {@link #write}. */
    protected static String wrote(Path file) {
        return isStandardOutput(file) ? "wrote to standard output" : "wrote " + file;
    }

    private static boolean isStandardOutput(Path file) {
        return file.toString().equals("-");
    }

    /** One line of progress or warning, which may quote a user's file. */
    public final void tell(String line) {
        spec().commandLine().getErr().println(Printable.of(line));
    }

    public final void tell(Diagnostic remark) {
        tell(Wording.of(remark, spelling()));
    }

    /** Prints a warning once, and keeps it for the outputs. A doubt waits for {@link #stopAtDoubts}, unless it is accepted. */
    public final void warn(Diagnostic warning) {
        String words = Wording.of(warning, spelling());
        if (Doubts.stops(warning, accepted())) {
            doubts.putIfAbsent(words, warning);
        } else if (warnings.putIfAbsent(words, warning) == null) {
            tell("warning: " + words);
        }
    }

    /** The codes of the doubts that the user has checked. */
    private Set<String> accepted() {
        OptionSpec flag = spec().findOption("--accept");
        return flag == null ? Set.of() : Set.copyOf(flag.<List<String>>getValue());
    }

    /** The doubts so far, which are gathered so that one run reports them all. */
    public final Optional<Doubts> doubts() {
        return Doubts.among(doubts.values(), accepted());
    }

    protected final void stopAtDoubts() {
        InputException.unlessAccepted(List.copyOf(doubts.values()), accepted());
    }

    /** Takes in the warnings that came before a failure, and its doubts. */
    public final void warnOfWhatLedTo(Throwable failure) {
        Refusals.warningsBefore(failure).forEach(this::warn);
        if (failure instanceof Refusal refusal) {
            refusal.doubts().forEach(this::warn);
        }
    }

    /** Everything that was warned of so far. */
    protected final List<Diagnostic> warnings() {
        return List.copyOf(warnings.values());
    }

    /** Options as flags, with the user's own values as they were typed. */
    public final Spelling spelling() {
        return option -> {
            OptionSpec flag = option.isGiven() ? spec().findOption(option.flag()) : null;
            List<String> typed = flag == null ? List.of() : flag.originalStringValues();
            return typed.size() == 1 ? option.flag() + " " + typed.get(0) : option.commandLine();
        };
    }
}
