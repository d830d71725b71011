package io.semidev.data.internal.format;

import io.semidev.core.diagnostic.Refusals;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.MemoryBudget;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Opens files, and turns whatever goes wrong beneath a reading into a refusal. */
public final class Opener {
    public interface Step<T> {
        T run() throws IOException;
    }

    /** As deep as an unpacked bulk download goes: frequency, country, exchange, batch, file. */
    private static final int FOLDER_DEPTH = 6;

    private Opener() {}

    public static InputStream open(Path file, Source source) throws IOException {
        if (Files.isDirectory(file)) {
            throw source.error(ReadCode.IS_FOLDER);
        }
        return Files.newInputStream(file);
    }

    /** The tables in a folder, by name. Subfolders count only if it has none of its own. */
    public static List<Path> tablesIn(Path folder) {
        Source source = Source.of(folder.toString(), ReadOptions.defaults(), Limits.defaults());
        return guarded(source, () -> {
            for (int depth : new int[] {1, FOLDER_DEPTH}) {
                try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
                    List<Path> tables = paths.filter(Files::isRegularFile)
                            .filter(file -> Unpacker.isLikelyTable(
                                    folder.relativize(file).toString().replace(File.separatorChar, '/')))
                            .sorted()
                            .toList();
                    if (!tables.isEmpty()) {
                        return withoutConverted(tables);
                    }
                }
            }
            throw source.error(ReadCode.EMPTY_FOLDER);
        });
    }

    /** A workbook of an unreadable format stays, to be refused, unless it has been saved again beside itself. */
    private static List<Path> withoutConverted(List<Path> tables) {
        Predicate<Path> unreadable = file -> file.toString().matches("(?is).*\\.(xls|ods)");
        return tables.stream()
                .filter(file -> !unreadable.test(file)
                        || tables.stream().filter(unreadable.negate()).noneMatch(other -> Source.stem(other.toString())
                                .equals(Source.stem(file.toString()))))
                .toList();
    }

    /** A refusal takes the warnings so far with it, since they are often its cause. */
    public static <T> T guarded(Source source, Step<T> step) {
        InputException refusal;
        try {
            return step.run();
        } catch (InputException e) {
            refusal = e;
        } catch (IOException e) {
            refusal = unreadable(source, e);
        } catch (UncheckedIOException e) {
            refusal = unreadable(source, e.getCause() == null ? e : e.getCause());
        } catch (OutOfMemoryError e) {
            // All that was allocated belongs to this reading, and is free again here.
            refusal = MemoryBudget.exhausted(source, e);
        }
        throw refusal.warnings().isEmpty() ? Refusals.after(source.journal().warnings(), refusal) : refusal;
    }

    private static InputException unreadable(Source source, Exception cause) {
        if (cause instanceof NoSuchFileException || cause instanceof AccessDeniedException) {
            return source.error(
                    cause, cause instanceof NoSuchFileException ? ReadCode.NO_SUCH_FILE : ReadCode.READ_DENIED);
        }
        if (cause instanceof CharacterCodingException) {
            return source.error(
                    cause,
                    ReadCode.WRONG_ENCODING,
                    source.options().encoding().orElse("").toUpperCase(Locale.ROOT));
        }
        boolean packed = cause instanceof ZipException || cause instanceof EOFException;
        String detail = Objects.requireNonNullElse(cause.getMessage(), "");
        return source.error(cause, packed ? ReadCode.DAMAGED_ARCHIVE : ReadCode.UNREADABLE_FILE, detail);
    }
}
