package io.semidev.data;

import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files long enough for their series to grow many times, and to be decoded in several buffers. */
class LargeFilesTest {
    private static final int ROWS = 3000;
    private static final int ASSETS = 200;

    private static double value(int row, int asset) {
        return (row * 7 + asset * 13) % 201 - 100;
    }

    private static List<String> lines() {
        return IntStream.range(0, ROWS)
                .mapToObj(row -> IntStream.range(0, ASSETS)
                        .mapToObj(asset -> (int) value(row, asset) + "e-4")
                        .collect(Collectors.joining(",", "T" + row + ",", "")))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Test
    void everyNumberKeepsItsPlace() {
        List<String> lines = lines();
        lines.set(1500, lines.get(1500).replace("T1500", "\"T,1500\""));
        ReturnTable table = read(String.join("\r\n", lines)).table();
        assertThat(table.periodLabels()).hasSize(ROWS).contains("T,1500");
        for (int asset = 0; asset < ASSETS; asset++) {
            int column = asset;
            assertThat(table.column(asset))
                    .isEqualTo(IntStream.range(0, ROWS)
                            .mapToDouble(row -> value(row, column) / 1e4)
                            .toArray());
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 101", "100, 900", "650, 660", "2000, 2999"})
    void theFirstBadLineIsReportedWhicheverIsFoundFirst(int first, int second) {
        List<UnaryOperator<String>> faults = List.of(
                line -> line + "x",
                line -> line + ",1",
                line -> "soon" + line.substring(line.indexOf(',')),
                line -> "\"a\"b" + line);
        List<String> sound = lines();
        for (int fault = 0; fault < faults.size(); fault++) {
            List<String> lines = new ArrayList<>(sound);
            lines.set(first, faults.get(fault).apply(lines.get(first)));
            lines.set(second, faults.get((fault + 2) % faults.size()).apply(lines.get(second)));
            assertRefused(String.join("\n", lines), "line " + (first + 1) + ",");
        }
    }

    @Test
    void aLineEndMayFallAnywhereInABuffer() {
        for (int length = (2 << 16) - 24; length < 2 << 16; length++) {
            String text = "#" + "x".repeat(length) + "\r\n,Ä,B\r\nT1,.01,-.02\r\nT2,-.03,.01\r\n";
            assertThat(read(text).table().assetNames()).containsExactly("Ä", "B");
            assertRefused(text + "T3,.01,x\r\n", "line 5, column 3");
        }
    }

    @Test
    void aPercentSignFarDownIsMissedAtTheTop() {
        List<String> lines = lines();
        lines.set(2500, lines.get(2500) + "%");
        assertRefused(String.join("\n", lines), "line 1, column 2", "line 2501, column 201");
    }
}
