package io.semidev.bench.internal.harness;

import io.semidev.bench.internal.BenchCode;
import io.semidev.reports.render.AtomicFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;

/** The folder of a run, which one run holds at a time. The system frees the lock when the process ends, however it does. */
public final class OutputFolder implements AutoCloseable {
    /** It stays behind, empty: deleting it would let two later runs lock two different files. */
    private static final String LOCK = ".semidev-lock";

    private static final Pattern OUTPUT = Pattern.compile(
            "results(-\\d+)?\\.json|jmh\\.json|report\\.\\w+|times\\.svg|comparison\\.md|base|head|tables|figures");

    private final Path folder;
    private final FileChannel channel;

    private OutputFolder(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Creates the folder if need be, and refuses one in which another process is at work. */
    public static OutputFolder claim(Path folder) {
        try {
            Path lock = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).resolve(LOCK);
            FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                return new OutputFolder(folder, channel);
            }
            channel.close();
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
        }
    }
}
