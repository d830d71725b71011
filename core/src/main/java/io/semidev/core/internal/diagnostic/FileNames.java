package io.semidev.core.internal.diagnostic;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names for files in records and pages, which people share, and which must not tell where the files lay. */
public final class FileNames {
    private FileNames() {}

    /** For each path the file's name, with as much of its folder as tells it from the others. The separator is always "/". */
    public static Map<Path, String> shortest(Collection<Path> files) {
        List<Path> all = files.stream().map(FileNames::whole).toList();
        Map<Path, String> names = new LinkedHashMap<>();
        for (Path file : files) {
            Path own = whole(file);
            int depth = 1;
            for (Path other : all) {
                while (!other.equals(own) && depth < own.getNameCount() && other.endsWith(tail(own, depth))) {
                    depth++;
                }
            }
            Path name = own.getNameCount() == 0 ? own : tail(own, depth);
            names.put(file, name.toString().replace(File.separatorChar, '/'));
        }
        return names;
    }

    private static Path whole(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static Path tail(Path file, int depth) {
        return file.subpath(file.getNameCount() - depth, file.getNameCount());
    }
}
