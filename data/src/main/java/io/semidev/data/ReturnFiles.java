package io.semidev.data;

import io.semidev.core.diagnostic.FileNames;
import io.semidev.data.internal.dates.Alignment;
import io.semidev.data.internal.dates.Joiner;
import io.semidev.data.internal.format.CsvFile;
import io.semidev.data.internal.format.Opener;
import io.semidev.data.internal.format.Unpacker;
import io.semidev.data.internal.series.Panel;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.values.Returns;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads prices or returns from delimited text or xlsx, plain or inside a zip or gzip file, or from a file for each asset.
 * The format, encoding, layout, dates and units are detected from the content, whatever the machine's locale and time zone.
 *
 * <p>Every method but {@code inspect} throws {@link InputException} for anything that cannot be read, including a missing
 * file and a table too large for the heap. Nothing is printed: show the user {@link Reading#summary()} and {@link
 * Reading#warnings()}. Safe to call from several threads.
 */
public final class ReturnFiles {
    private ReturnFiles() {}

    /** Reads a file with {@link ReadOptions#defaults()}. */
    public static Reading read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a file, a named pipe, or a folder as {@link #read(List, ReadOptions)} does. */
    public static Reading read(Path file, ReadOptions options) {
        return read(List.of(file), options);
    }

    /**
     * Reads files, and the files in folders, and joins them on their dates. A file that holds one asset and does not name it
     * gives it its own name.
     *
     * @throws IllegalArgumentException if there is no path
     */
    public static Reading read(List<Path> paths, ReadOptions options) {
        return read(paths, source(paths, options));
    }

    /**
     * Reads a stream, and leaves it open. A zip or xlsx stream passes through a temporary file.
     *
     * @param displayName what messages call the stream, such as {@code standard input}
     */
    public static Reading read(InputStream in, String displayName, ReadOptions options) {
        return read(in, null, Source.of(displayName, options, Limits.defaults()));
    }

    /** Reads as {@link #read(List, ReadOptions)} does, and tells how, also if the files are refused. */
    public static Inspection inspect(List<Path> paths, ReadOptions options) {
        return inspect(source(paths, options), source -> read(paths, source));
    }

    /** The same for a stream. */
    public static Inspection inspect(InputStream in, String displayName, ReadOptions options) {
        return inspect(Source.of(displayName, options, Limits.defaults()), source -> read(in, null, source));
    }

    private static Inspection inspect(Source plain, Function<Source, Reading> reader) {
        Source source = plain.inspected();
        try {
            Reading reading = reader.apply(source);
            return new Inspection(source.journal(), reading, null);
        } catch (InputException refusal) {
            return new Inspection(source.journal(), null, refusal);
        }
    }

    /** The files that {@link #read(List, ReadOptions)} would read: each path, or the tables in it if it is a folder. */
    public static List<Path> files(List<Path> paths) {
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? Opener.tablesIn(path) : List.of(path));
        }
        return List.copyOf(files);
    }

    private static Source source(List<Path> paths, ReadOptions options) {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("there is no file to read");
        }
        String more = paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "";
        return Source.of(FileNames.of(paths.get(0)) + more, options, Limits.defaults());
    }

    private static Reading read(List<Path> paths, Source all) {
        List<Path> files = files(paths);
        if (files.size() > 1) {
            return reading(all, () -> Joiner.files(files, paths::contains, all));
        }
        Source source = all.named(files.get(0));
        return reading(source, () -> Unpacker.read(files.get(0), source, Joiner.reader()));
    }

    static Reading read(InputStream in, @Nullable Path file, Source source) {
        return reading(source, () -> Unpacker.read(in, file, source, Joiner.reader()));
    }

    /** The series of the panel are lined up in time, and then cleaned and turned into returns. */
    private static Reading reading(Source source, Opener.Step<Panel> panel) {
        Reading reading = Opener.guarded(
                source,
                () -> new Reading(
                        Returns.from(Alignment.of(panel.run())),
                        source.journal().warnings()));
        InputException.unlessAccepted(reading.diagnostics(), source.options().accepted());
        return reading;
    }

    /** The content of a text file in any supported encoding, without a byte-order mark. */
    public static String readText(Path file) {
        return readText(file, ReadOptions.defaults());
    }

    /** The same, where of the options only the encoding counts. */
    public static String readText(Path file, ReadOptions options) {
        Source source = Source.of(file, options);
        return Opener.guarded(source, () -> CsvFile.text(file, source));
    }
}
