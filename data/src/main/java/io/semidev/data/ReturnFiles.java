package io.semidev.data;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads prices or returns from delimited text or xlsx, plain or inside a zip or gzip file. The format, encoding, layout, dates
 * and units are detected from the content, whatever the machine's locale and time zone.
 *
 * <p>Every method throws {@link InputException} for anything that cannot be read, including a missing file and a table too
 * large for the heap. Nothing is printed: show the user {@link Reading#summary()} and {@link Reading#warnings()}. Safe to call
 * from several threads.
 */
public final class ReturnFiles {
    private ReturnFiles() {}

    /** Reads a file with {@link ReadOptions#defaults()}. */
    public static Reading read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a file or a named pipe. */
    public static Reading read(Path file, ReadOptions options) {
        Source source = Source.of(file.toString(), options, Limits.defaults());
        if (Files.isDirectory(file)) {
            throw source.error("is a folder. Name a file inside it.");
        }
        boolean seekable = Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault());
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, seekable ? file : null, source);
        } catch (IOException e) {
            throw unreadable(source, e);
        }
    }

    /**
     * Reads a stream, and leaves it open. A zip or xlsx stream passes through a temporary file.
     *
     * @param displayName what messages call the stream, such as {@code standard input}
     */
    public static Reading read(InputStream in, String displayName, ReadOptions options) {
        return read(in, null, Source.of(displayName, options, Limits.defaults()));
    }

    static Reading read(InputStream in, @Nullable Path file, Source source) {
        try {
            return Returns.from(Unpacker.read(in, file, source));
        } catch (IOException e) {
            throw unreadable(source, e);
        } catch (UncheckedIOException e) {
            throw unreadable(source, e.getCause() == null ? e : e.getCause());
        } catch (OutOfMemoryError e) {
            // All that was allocated belongs to this reading, and is free again here.
            throw MemoryBudget.exhausted(source, e);
        }
    }

    private static InputException unreadable(Source source, Exception cause) {
        String detail = cause.getMessage() == null ? "" : " (" + Text.cut(cause.getMessage()) + ")";
        if (cause instanceof NoSuchFileException) {
            return source.error("there is no such file. Check the path.", cause);
        } else if (cause instanceof AccessDeniedException) {
            return source.error("permission to read it is denied. Change its permissions, or read a copy.", cause);
        } else if (cause instanceof ZipException || cause instanceof EOFException) {
            return source.error(
                    "the archive is damaged, cut short or encrypted" + detail + ". Download or pack it again.", cause);
        }
        return source.error(
                "cannot be read" + detail + ". Check the path, and that no other program has the file locked.", cause);
    }
}
