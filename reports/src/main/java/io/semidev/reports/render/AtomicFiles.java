package io.semidev.reports.render;

import io.semidev.reports.internal.ReportCode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;

/** Writes UTF-8 files so that a reader, or a crash, sees the old content or the new and never a part. */
public final class AtomicFiles {
    /** Streams a file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    public static void write(Path file, Content content) {
        writeAll(Map.of(file, content));
    }

    /**
     * Replaces no file until all have been written. Missing folders are created, and go again after a failure. A link is
     * followed, and a device or a pipe is written to rather than replaced.
     */
    public static void writeAll(Map<Path, Content> files) {
        try (Staging staging = new Staging()) {
            files.forEach((file, content) -> {
                try {
                    stage(file, content, staging);
                } catch (IOException e) {
                    throw cannotWrite(file, e);
                }
            });
            staging.commit();
        }
    }

    /** Refuses an output that is the input, under any name or link. */
    public static void requireDistinct(Path input, Path output) {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw ReportCode.OUTPUT_IS_INPUT.refuse(output);
            }
        } catch (IOException e) {
            throw cannotWrite(output, e);
        }
    }

    /** Refuses an output in a folder of sources, or below it, where the next run could read it as one of them. */
    public static void requireOutside(Path source, Path output) {
        for (Path folder = output.toAbsolutePath().normalize();
                Files.isDirectory(source) && folder != null;
                folder = folder.getParent()) {
            try {
                if (Files.isDirectory(folder) && folder.toRealPath().startsWith(source.toRealPath())) {
                    throw ReportCode.OUTPUT_IN_SOURCE.refuse(output, source);
                }
            } catch (IOException e) {
                throw cannotWrite(output, e);
            }
        }
    }

    private static void stage(Path file, Content content, Staging staging) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            try (Writer out = Files.newBufferedWriter(file)) {
                content.writeTo(out);
            }
            return;
        }
        try (FileChannel channel = FileChannel.open(staging.partOf(file), StandardOpenOption.WRITE)) {
            Writer out = new BufferedWriter(
                    new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
    }

    public static UncheckedIOException cannotWrite(Path file, IOException cause) {
        return new UncheckedIOException("cannot write " + file + ": " + reason(cause), cause);
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileAlreadyExistsException
                ? e.getMessage() + " is a file, not a folder"
                : String.valueOf(e.getMessage());
    }
}
