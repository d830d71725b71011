package io.semidev.reports.render;

import io.semidev.core.internal.Temporary;
import io.semidev.reports.internal.ReportCode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Writes files, with text in UTF-8, so that a reader, or a crash, sees the old content or the new and never a part. */
public final class AtomicFiles {
    /** Streams a file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;

        default Bytes encoded() {
            return bytes -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
                writeTo(out);
                out.flush();
            };
        }
    }

    /** Streams a file's bytes. */
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");
    private static final FileAttribute<?> OPEN_TO_ALL =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-rw-rw-"));

    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    public static void write(Path file, Content content) {
        writeAll(Map.of(file, content));
    }

    public static void writeAll(Map<Path, Content> files) {
        Map<Path, Bytes> encoded = new LinkedHashMap<>();
        files.forEach((file, content) -> encoded.put(file, content.encoded()));
        writeBytes(encoded);
    }

    /** Replaces no file, and creates no folder, until all have been written. A link is followed, and a device or a pipe is written to. */
    public static void writeBytes(Map<Path, Bytes> files) {
        Map<Temporary, Path> targets = new LinkedHashMap<>();
        Path file = Path.of("");
        try {
            for (Map.Entry<Path, Bytes> entry : files.entrySet()) {
                file = entry.getKey();
                stage(file, entry.getValue(), targets);
            }
            Temporary.uninterrupted(() -> {
                for (Map.Entry<Temporary, Path> target : targets.entrySet()) {
                    Path folder = Objects.requireNonNull(target.getValue().getParent());
                    if (!Files.isDirectory(folder)) {
                        Files.createDirectories(folder);
                    }
                    Files.move(target.getKey().path(), target.getValue(), StandardCopyOption.ATOMIC_MOVE);
                }
                return targets;
            });
        } catch (IOException e) {
            throw cannotWrite(file, e);
        } finally {
            targets.keySet().forEach(Temporary::close);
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

    private static void stage(Path file, Bytes content, Map<Temporary, Path> targets) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = nearestFolder(target);
        // Left to itself, createTempFile would make the file private whatever the umask.
        FileAttribute<?>[] access = POSIX ? new FileAttribute<?>[] {OPEN_TO_ALL} : new FileAttribute<?>[0];
        Temporary part = Temporary.of(() -> Files.createTempFile(folder, ".", ".part", access));
        targets.put(part, target);
        try (FileChannel channel = FileChannel.open(part.path(), StandardOpenOption.WRITE)) {
            if (POSIX && Files.exists(target)) {
                Files.setPosixFilePermissions(part.path(), Files.getPosixFilePermissions(target));
            }
            content.writeTo(Channels.newOutputStream(channel));
            channel.force(false);
        }
    }

    private static Path nearestFolder(Path file) throws IOException {
        Path parent = Objects.requireNonNull(file.getParent());
        if (Files.exists(parent) && !Files.isDirectory(parent)) {
            throw new FileAlreadyExistsException(parent.toString());
        }
        return Files.exists(parent) || parent.getParent() == null ? parent : nearestFolder(parent);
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
