package io.semidev.core.internal.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.diagnostic.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileNamesTest {
    private static List<String> names(String... paths) {
        List<Path> files = Stream.of(paths).map(Path::of).toList();
        return files.stream().map(FileNames.shortest(files)::get).toList();
    }

    @Test
    void keepsAsMuchOfTheFolderAsTellsTwoApart() {
        assertThat(names("/home/ann/us/daily/p.csv", "/home/ann/uk/daily/p.csv", "/home/ann/p.csv", "/home/ann/g.csv"))
                .containsExactly("us/daily/p.csv", "uk/daily/p.csv", "ann/p.csv", "g.csv");
    }

    @Test
    void oneFileSpeltTwoWaysNeedsNoFolder() {
        assertThat(names(
                        "p.csv", "a/../p.csv", Path.of("p.csv").toAbsolutePath().toString()))
                .containsOnly("p.csv");
    }

    @Test
    void aPathThatEndsAnotherIsToldApartToo() {
        assertThat(names("/a/p.csv", "/b/a/p.csv", "/")).containsExactly("a/p.csv", "b/a/p.csv", "/");
    }
}
