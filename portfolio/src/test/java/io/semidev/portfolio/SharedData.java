package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.semidev.data.ReadOptions;
import io.semidev.data.ReturnFiles;
import io.semidev.data.ReturnTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The market data and expected answers in the folder that the property {@code semidev.shared} names. */
final class SharedData {
    private static final Map<String, ReturnTable> TABLES = new HashMap<>();

    private SharedData() {}

    static Path path(String name) {
        String folder = System.getProperty("semidev.shared", "");
        assumeFalse(folder.isBlank(), "needs the market data: run with -Dsemidev.shared=FOLDER");
        return Path.of(folder, name);
    }

    /** The rows of a file of expected answers, by column name. */
    static List<Map<String, String>> expected(String name) throws IOException {
        List<String> lines = Files.readAllLines(path("expected/" + name));
        String[] header = lines.get(0).split(",", -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Map<String, String> row = new LinkedHashMap<>();
            IntStream.range(0, header.length).forEach(column -> row.put(header[column], cells[column]));
            rows.add(row);
        }
        assertThat(rows).isNotEmpty();
        return rows;
    }

    /** The table that a row's file, from and to columns describe, checked against its periods and assets. */
    static ReturnTable table(Map<String, String> row) {
        ReadOptions options = row.get("from").isEmpty()
                ? ReadOptions.defaults()
                : ReadOptions.defaults().withFrom(row.get("from")).withTo(row.get("to"));
        ReturnTable table = TABLES.computeIfAbsent(row.get("file") + row.get("from"), key -> ReturnFiles.read(
                        path("data/" + row.get("file")), options.withMissing(ReadOptions.Missing.DROP_ASSETS))
                .table());
        assertThat(table.periods() + " x " + table.assets()).isEqualTo(row.get("periods") + " x " + row.get("assets"));
        return table;
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
