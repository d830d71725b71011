package io.semidev.reports.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.reports.results.ShortPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortPathsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '#',
            value = {
                "--instances /home/ann/p.csv,/home/ann/q.csv --out /home/ann/runs/a | --instances p.csv,q.csv --out a",
                "--groups /home/ann/us/g.csv --holdings /home/ann/uk/g.csv | --groups us/g.csv --holdings uk/g.csv",
                "--groups=/home/Ann Lee/My Data/g.csv --risk-free 3%/y | --groups=g.csv --risk-free 3%/y",
                "--groups ../clients/acme/g.csv | --groups g.csv",
                "--groups 'C:\\Users\\Ann Lee\\g.csv' | --groups 'g.csv'",
                "cannot read /home/ann/p.csv: it is empty. | cannot read p.csv: it is empty.",
                "/home/ann/p.csv gains 8%/y, as /home/ann/q.csv does | p.csv gains 8%/y, as q.csv does",
                "no class in /home/ann/a.jar:/home/ann/classes (file:///home/ann/b.jar) | no class in a.jar:classes (b.jar)"
            })
    void keepsOnlyWhatTellsFilesApart(String text, String expected) {
        assertThat(ShortPaths.in(List.of(text)).shorten(text)).isEqualTo(expected);
        assertThat(ShortPaths.in(List.of(expected)).shorten(expected)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--limit BRK/B + BP/ <= 1/2",
                "8%/y",
                "see https://example.org/a/b.csv",
                "x / by zero",
                "market:1..3"
            })
    void leavesOtherSlashes(String text) {
        assertThat(ShortPaths.among(List.of(text)).shorten(text)).isEqualTo(text);
    }

    @Test
    void anArgumentIsAPathWhateverItHolds() throws IOException {
        String file = Files.createFile(Files.createDirectory(folder.resolve("O'Neil,J - old.data x"))
                        .resolve("my groups"))
                .toString();
        assertThat(ShortPaths.among(List.of("--groups=" + file)).shorten("cannot read " + file + ", line 2"))
                .isEqualTo("cannot read my groups, line 2");
    }
}
