package io.semidev.bench.internal.harness;

import io.semidev.bench.internal.BenchCode;
import io.semidev.reports.render.AtomicFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The folder of a run, which one run holds at a time. The system frees the lock when the process ends, however it does. */
public final class OutputFolder implements AutoCloseable {
    /** It stays behind, empty: deleting it would let two later runs lock two different files. */
    private static final String LOCK = ".semidev-lock";

    private static final Pattern OUTPUT = Pattern.compile(
            "results(-\\d+)?\\.json|jmh\\.json|report\\.\\w+|times\\.svg|comparison\\.md|base|head|tables|figures");

    /** Closing any channel to a file drops the whole process's lock on it, so this JVM must not open a second. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path real;
    private final FileChannel channel;

    private OutputFolder(Path folder, Path real, FileChannel channel) {
        this.real = real;
        this.folder = folder;
        this.channel = channel;
    }

    /** Creates the folder if need be, and refuses one in which a run is at work. */
    public static OutputFolder claim(Path folder) {
        try {
            Path real = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
            if (!HELD_HERE.contains(real)) {
                FileChannel channel =
                        FileChannel.open(real.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (channel.tryLock() != null) {
                    HELD_HERE.add(real);
                    return new OutputFolder(folder, real, channel);
                }
                channel.close();
            }
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(folder, e);
        }
        throw BenchCode.FOLDER_IN_USE.refuse(folder);
    }

    public Path path() {
        return folder;
    }

    static boolean isOne(Path folder) {
        return Files.exists(folder.resolve(LOCK));
    }

    /** Whether a run writes a file of this name. */
    static boolean isOutput(String name) {
        return OUTPUT.matcher(name).matches();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(folder, e);
        } finally {
            HELD_HERE.remove(real);
        }
    }
}
