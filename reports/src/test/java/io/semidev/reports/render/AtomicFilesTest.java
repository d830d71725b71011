package io.semidev.reports.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @Test
    void aFailedWriteKeepsTheOldContentAndLeavesNothingBehind(@TempDir Path folder) {
        Path file = folder.resolve("new folder/results.json");
        AtomicFiles.write(file, "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write("half");
                    out.flush();
                    throw new IOException("disk full");
                }))
                .hasMessageContainingAll("results.json", "disk full");
        assertThat(file).hasContent("old");
        assertThat(file.getParent().toFile().list()).containsExactly("results.json");
    }
}
