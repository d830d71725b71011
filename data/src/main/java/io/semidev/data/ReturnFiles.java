package io.semidev.data;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;

/** Reads comma-separated prices or returns with ISO dates or row labels, and French's files. */
public final class ReturnFiles {
    private ReturnFiles() {}

    public static Reading read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    public static Reading read(Path file, ReadOptions options) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), options);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read. Check the path.", e);
        }
    }

    public static Reading read(InputStream in, String displayName, ReadOptions options) {
        try {
            return parse(new BufferedInputStream(in), displayName, options);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(displayName + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static Reading parse(InputStream in, String name, ReadOptions options) throws IOException {
        in.mark(2);
        boolean zipped = in.read() == 'P' && in.read() == 'K';
        in.reset();
        if (zipped) {
            ZipInputStream zip = new ZipInputStream(in);
            zip.getNextEntry();
            in = zip;
        }
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        String line = lines.readLine();
        boolean french = line != null && line.startsWith("This file was created");
        while (french && line != null && !line.startsWith(",")) {
            line = lines.readLine();
        }
        if (line == null) {
            throw new InputException(name + ": the file is empty.");
        }
        List<String> names =
                Arrays.stream(line.split(",", -1)).skip(1).map(String::strip).toList();
        List<String> labels = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        while ((line = lines.readLine()) != null && !line.isBlank()) {
            String[] cells = line.split(",", -1);
            labels.add(french ? cells[0].substring(0, 4) + "-" + cells[0].substring(4) : cells[0]);
            rows.add(Arrays.stream(cells)
                    .skip(1)
                    .mapToDouble(c -> c.isBlank() ? Double.NaN : Double.parseDouble(c))
                    .map(v -> v == -99.99 || v == -999 ? Double.NaN : v)
                    .toArray());
        }
        boolean detect = options.input() == ReadOptions.Input.DETECT;
        boolean prices = detect
                ? rows.stream().flatMapToDouble(Arrays::stream).noneMatch(v -> v <= 0)
                : options.input() == ReadOptions.Input.PRICES;
        double unit = (detect && french) || options.input() == ReadOptions.Input.PERCENT ? 100 : 1;
        int[] periods = IntStream.range(prices ? 1 : 0, rows.size())
                .filter(t ->
                        options.from().map(f -> labels.get(t).compareTo(f) >= 0).orElse(true))
                .filter(t -> options.to()
                        .map(f -> labels.get(t).compareTo(f + "~") <= 0)
                        .orElse(true))
                .toArray();
        List<String> kept = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            int asset = j;
            if (options.exclude().contains(names.get(j))
                    || (!options.assets().isEmpty() && !options.assets().contains(names.get(j)))) {
                continue;
            }
            double[] column = Arrays.stream(periods)
                    .mapToDouble(
                            t -> prices ? rows.get(t)[asset] / rows.get(t - 1)[asset] - 1 : rows.get(t)[asset] / unit)
                    .toArray();
            if (options.missing() != ReadOptions.Missing.KEEP
                    && Arrays.stream(column).anyMatch(Double::isNaN)) {
                warnings.add("Dropped " + names.get(j) + ", which has gaps.");
            } else {
                kept.add(names.get(j));
                columns.add(column);
            }
        }
        ReturnTable table = new ReturnTable(
                kept, Arrays.stream(periods).mapToObj(labels::get).toList(), columns.toArray(double[][]::new));
        return new Reading(
                table, name + ": " + table.periods() + " periods of " + table.assets() + " assets", warnings);
    }
}
