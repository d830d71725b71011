package io.semidev.reports.render;

import io.semidev.core.internal.Temporary;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Hidden files that take the place of others all at once. Closing deletes those that did not, and the folders made for them. */
public final class Staging implements AutoCloseable {
    /** Newest first, so that a folder comes after what is in it. */
    private final Deque<Temporary> made = new ArrayDeque<>();

    private final Map<Path, Path> targets = new LinkedHashMap<>();

    /** An empty file that will replace this one, or what it links to. */
    Path partOf(Path file) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path part = hiddenIn(Objects.requireNonNull(target.getParent()));
        made.push(Temporary.of(() -> Files.createFile(part)));
        replace(target, part);
        return part;
    }

    /** An empty hidden folder inside this one, for code that names its own files. */
    public Path folderIn(Path folder) {
        try {
            Path hidden = hiddenIn(folder.toAbsolutePath());
            made.push(Temporary.of(() -> Files.createDirectory(hidden)));
            return hidden;
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(folder, e);
        }
    }

    /** The part gets the permissions of the file that it replaces. */
    public void replace(Path target, Path part) {
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        try {
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(part, old.readAttributes().permissions());
            }
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(target, e);
        }
        targets.put(part, target);
    }

    private Path hiddenIn(Path folder) throws IOException {
        create(folder);
        return folder.resolve("." + UUID.randomUUID() + ".part");
    }

    private void create(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent == null || Files.isDirectory(folder)) {
            return;
        }
        create(parent);
        try {
            made.push(Temporary.unlessFilled(folder));
        } catch (FileAlreadyExistsException e) {
            // Another run may have made it just now.
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        }
    }

    public void commit() {
        if (targets.isEmpty()) {
            return;
        }
        try {
            Temporary.uninterrupted(() -> {
                targets.forEach(Staging::move);
                return targets;
            });
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(targets.values().iterator().next(), e);
        }
    }

    private static void move(Path part, Path target) {
        try {
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(target, e);
        }
    }

    @Override
    public void close() {
        made.forEach(Temporary::close);
    }
}
