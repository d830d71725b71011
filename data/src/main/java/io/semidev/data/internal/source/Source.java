package io.semidev.data.internal.source;

import io.semidev.core.diagnostic.Code;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.FileNames;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.InputException;
import io.semidev.data.Inspection.Choice;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;

/**
 * One reading in progress: what is read and how, and where its choices, warnings and refusals go.
 *
 * @param folder what the user typed before the name. Refusals show it, but nothing that may end up on a shared page does
 * @param name the file as the user knows it, with the sheet or archive member if one was chosen
 * @param path of the innermost file
 * @param shareRead how much of the file has been consumed, from 0 to 1, or NaN when its size is unknown
 * @param isPart whether this is one of several files or sheets that are to be joined
 */
public record Source(
        String folder,
        String name,
        String path,
        ReadOptions options,
        Limits limits,
        DoubleSupplier shareRead,
        boolean isPart,
        Journal journal) {
    /** Of files that may hold a table. */
    public static final List<String> EXTENSIONS =
            List.of("csv", "tsv", "txt", "dat", "prn", "xlsx", "xlsm", "xls", "ods", "zip", "gz");

    public static final DoubleSupplier UNMEASURED = () -> Double.NaN;

    public static Source of(String name, ReadOptions options, Limits limits) {
        return new Source(
                "", name, name, options, limits, UNMEASURED, false, new Journal(false, new ConcurrentHashMap<>()));
    }

    public static Source of(Path file, ReadOptions options) {
        return of("", options, Limits.defaults()).named(file);
    }

    /** One of several files or sheets to be joined. It has its own journal, and assets are chosen after the join. */
    public Source part(String partName, String partPath) {
        Journal own = new Journal(journal.isInspected(), journal.knownDates());
        return new Source(
                before(partName, partPath).orElse(folder),
                partName,
                partPath,
                options.withAssets(List.of()),
                limits,
                UNMEASURED,
                true,
                own);
    }

    /** For a trial whose warnings and choices do not count. */
    public Source quiet() {
        return part(name, path);
    }

    /** A {@code kind} of thing in this file: a sheet, or a file of an archive. */
    public Source inner(String kind, String title) {
        String innerName = name + ", " + kind + " " + Phrases.quote(title);
        return new Source(
                folder, innerName, kind.equals("file") ? title : path, options, limits, shareRead, isPart, journal);
    }

    public Source inspected() {
        return new Source(
                folder, name, path, options, limits, shareRead, isPart, new Journal(true, journal.knownDates()));
    }

    public Source named(Path file) {
        String own = FileNames.of(file);
        return new Source(
                before(own, file.toString()).orElse(""),
                own,
                file.toString(),
                options,
                limits,
                shareRead,
                isPart,
                journal);
    }

    private static Optional<String> before(String name, String path) {
        return path.endsWith(name) ? Optional.of(path.substring(0, path.length() - name.length())) : Optional.empty();
    }

    public Source with(ReadOptions other) {
        return new Source(folder, name, path, other, limits, shareRead, isPart, journal);
    }

    public Source measuredBy(DoubleSupplier share) {
        return new Source(folder, name, path, options, limits, share, isPart, journal);
    }

    /** The file's name without its extensions, which is all that names the asset in a one-ticker download. */
    public String stem() {
        return stem(path);
    }

    public static String stem(String path) {
        String stem = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        int dot = stem.lastIndexOf('.');
        if (dot >= 0 && EXTENSIONS.contains(stem.substring(dot + 1).toLowerCase(Locale.ROOT))) {
            return stem(stem.substring(0, dot));
        }
        return stem.isBlank() ? "A1" : Text.name(stem);
    }

    /** Notes a choice for the plan. The first stands: a table that is turned has its layout already. */
    public void decide(Setting setting, String value, Diagnostic evidence, String runnerUp) {
        journal.plan().putIfAbsent(setting, new Choice(setting, value, evidence, runnerUp));
    }

    public void warn(Code code, Object... arguments) {
        warn(code.of(arguments));
    }

    public void warn(Diagnostic warning) {
        journal.warnings().add(warning);
    }

    public InputException error(Code code, Object... arguments) {
        return InputException.of(code.of(arguments).at(folder + name));
    }

    public InputException error(Throwable cause, Code code, Object... arguments) {
        return InputException.of(code.of(arguments).at(folder + name), cause);
    }

    public InputException error(Place place, Code code, Object... arguments) {
        return error(place, code.of(arguments));
    }

    public InputException error(Place place, Diagnostic problem) {
        return InputException.of(problem.at((place.file().isEmpty() ? folder + name + ", " : "") + place));
    }
}
