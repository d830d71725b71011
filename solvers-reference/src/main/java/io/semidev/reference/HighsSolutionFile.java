package io.semidev.reference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The way to HiGHS's row multipliers. OR-Tools 9.15 returns row activities in their place, so HiGHS is asked to write
 * its own solution file, which has them.
 */
final class HighsSolutionFile {
    private final Path file;

    HighsSolutionFile() {
        try {
            file = Files.createTempFile("semidev-highs", ".sol");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot create a temporary file for HiGHS: " + e.getMessage(), e);
        }
    }

    /** To append to HiGHS's parameters. */
    String parameters() {
        return "\nwrite_solution_to_file=true\nsolution_file=" + file;
    }

    /** Zeros if HiGHS wrote none. */
    double[] multipliers(int rows) {
        try (Stream<String> lines = Files.lines(file)) {
            double[] found = lines.dropWhile(line -> !line.startsWith("# Dual solution values"))
                    .dropWhile(line -> !line.startsWith("# Rows"))
                    .skip(1)
                    .takeWhile(line -> !line.isBlank() && !line.startsWith("#"))
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                    .toArray();
            return found.length == rows ? found : new double[rows];
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the solution of HiGHS: " + e.getMessage(), e);
        }
    }

    void delete() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + file + ": " + e.getMessage(), e);
        }
    }
}
