package io.semidev.core.diagnostic;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Names for files in records and pages, which people share, and which must not tell where the files lay. */
public final class FileNames {
    private FileNames() {}

    /** For each path the file's name, with as much of its folder as tells it from the others. The separator is always "/". */
    public static Map<Path, String> shortest(Collection<Path> files) {
        Map<Path, Integer> sharing = new HashMap<>();
        files.stream().map(FileNames::whole).distinct().forEach(file -> {
            for (int depth = 1; depth <= file.getNameCount(); depth++) {
                sharing.merge(tail(file, depth), 1, Integer::sum);
            }
        });
        Map<Path, String> names = new LinkedHashMap<>();
        for (Path file : files) {
            Path own = whole(file);
            int depth = 1;
            while (depth < own.getNameCount() && sharing.getOrDefault(tail(own, depth), 0) > 1) {
                depth++;
            }
            Path name = own.getNameCount() == 0 ? own : tail(own, depth);
            names.put(file, name.toString().replace(File.separatorChar, '/'));
        }
        return names;
    }

    /** The name of a file that stands alone. */
    public static String of(Path file) {
        Path name = whole(file).getFileName();
        return String.valueOf(name == null ? file : name);
    }

    private static Path whole(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static Path tail(Path file, int depth) {
        return file.subpath(file.getNameCount() - depth, file.getNameCount());
    }
}
