package io.semidev.reports.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Reads the files that are packaged with the reports. */
public final class Resources {
    private Resources() {}

    public static String text(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The cells of each of the {@link #rows} after its first two, by those two. */
    public static Map<List<String>, List<String>> byFirstTwoCells(Class<?> owner, String name) {
        return rows(owner, name).stream()
                .collect(Collectors.toMap(row -> row.subList(0, 2), row -> row.subList(2, row.size())));
    }

    /** The rows under the header of a CSV file that has no quoted cells. */
    public static List<List<String>> rows(Class<?> owner, String name) {
        return text(owner, name)
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
