package io.semidev.reference;

import io.semidev.core.internal.Temporary;
import io.semidev.reference.internal.PeerCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The way to HiGHS's row multipliers. OR-Tools 9.15 returns row activities in their place, so HiGHS is asked to write
 * its own solution file, which has them.
 */
final class HighsSolutionFile {
    /** OR-Tools splits HiGHS's parameters at these, and has no way to quote them. */
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,=]");

    private final Temporary temporary;
    private final Path file;

    HighsSolutionFile() {
        this(List.of(System.getProperty("java.io.tmpdir"), "/tmp", "."));
    }

    /** In the first of these folders that HiGHS can be told of, and that can be written to. */
    HighsSolutionFile(List<String> folders) {
        Path folder = folders.stream()
                .filter(name -> !SEPARATOR.matcher(name).find())
                .map(Path::of)
                .filter(Files::isWritable)
                .findFirst()
                .orElseThrow(() -> PeerCode.HIGHS_NEEDS_FOLDER.refuse(List.copyOf(folders)));
        try {
            temporary = Temporary.of(() -> Files.createTempFile(folder, "semidev-highs", ".sol"));
            file = temporary.path();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot create a temporary file for HiGHS: " + e.getMessage(), e);
        }
    }

    /** To append to HiGHS's parameters. */
    String parameters() {
        return "\nwrite_solution_to_file=true\nsolution_file=" + file;
    }

    /** The same for a file that takes the log instead. */
    String logParameters() {
        return "\noutput_flag=true\nlog_to_console=false\nlog_file=" + file;
    }

    /** After a solve that ended optimal. */
    double[] multipliers(int rows) {
        double[] found = section("# Dual solution values", "# Rows");
        if (found.length != rows) {
            throw new IllegalStateException("HiGHS wrote " + found.length + " of " + rows + " multipliers to " + file);
        }
        return found;
    }

    /** Of the columns; empty if HiGHS has no point. */
    double[] values() {
        return section("Feasible", "# Columns");
    }

    /** From the report with which the log of a search ends; NaN without one. */
    double dualBound() {
        return lines().stream()
                .filter(line -> line.matches("\\s*Dual bound\\s+-?\\d\\S*"))
                .mapToDouble(HighsSolutionFile::lastNumber)
                .findFirst()
                .orElse(Double.NaN);
    }

    private double[] section(String part, String heading) {
        return lines().stream()
                .dropWhile(line -> !line.startsWith(part))
                .dropWhile(line -> !line.startsWith(heading))
                .skip(1)
                .takeWhile(line -> !line.isBlank() && !line.startsWith("#"))
                .mapToDouble(HighsSolutionFile::lastNumber)
                .toArray();
    }

    private static double lastNumber(String line) {
        return Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1));
    }

    private List<String> lines() {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read what HiGHS wrote: " + e.getMessage(), e);
        }
    }

    void delete() {
        temporary.close();
    }
}
