package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --out} may and may not do to a user's files. */
class OutFolderTest {
    private static final Path PRICES = Path.of("src/test/resources/defaults/model/prices.csv");
    private static final String BACKTEST = "backtest --test-periods 2 --strategies";

    @TempDir
    Path folder;

    @Test
    void aFileThatTheUserWroteIsNeverReplaced() throws IOException {
        Path own = Files.writeString(folder.resolve("returns.csv"), "mine");
        Invocation run = Invocation.of(BACKTEST, "saa", PRICES, "--out", folder);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("returns.csv was not written by semidev");
        assertThat(Invocation.filesIn(folder)).containsExactly(own);
        assertThat(own).hasContent("mine");
    }

    @Test
    void anEditedFileIsTheUsers() throws IOException {
        Invocation.of("solve --budget 50000", PRICES, "--out", folder).succeeded();
        Path orders = Files.writeString(folder.resolve("orders.csv"), "edited");
        Invocation.of("solve --budget 60000", PRICES, "--out", folder).assertRefused(2, "orders.csv");
        Invocation.of("solve", PRICES, "--out", folder).succeeded();
        assertThat(orders).hasContent("edited");
    }

    @Test
    void aReportRemovesItsOwnOutdatedFilesAndNoOthers() {
        Invocation.of("solve --budget 50000", PRICES, "--out", folder).succeeded();
        Invocation.of(BACKTEST, "saa,equal", PRICES, "--out", folder).succeeded();
        assertThat(folder.toFile().list()).contains("orders.csv", "weights-equal.csv");
        Invocation.of("solve", PRICES, "--out", folder).succeeded();
        Invocation.of(BACKTEST, "saa", PRICES, "--out", folder).succeeded();
        assertThat(folder.toFile().list())
                .contains("weights.csv", "weights-saa.csv")
                .doesNotContain("orders.csv", "weights-equal.csv");
    }

    @Test
    void nothingIsWrittenIntoAFolderOfSources() throws IOException {
        Path source = Files.copy(PRICES, folder.resolve("prices.csv"));
        Invocation.of("solve", folder, "--out", folder).assertRefused(2, "source folder");
        Invocation.of("solve", folder, "-o", folder.resolve("w.csv")).assertRefused(2, "source folder");
        Invocation.of(BACKTEST, "saa", folder, "--out", folder.resolve("report"))
                .assertRefused(2, "source folder");
        assertThat(Invocation.filesIn(folder)).containsExactly(source);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissions() throws IOException {
        Invocation.of("solve", PRICES, "--out", folder).succeeded();
        Path weights = folder.resolve("weights.csv");
        String before = Files.readString(weights);
        Files.setPosixFilePermissions(weights, PosixFilePermissions.fromString("rw-------"));
        Invocation.of("solve --radius 0", PRICES, "--out", folder).succeeded();
        assertThat(Files.readString(weights)).isNotEqualTo(before);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(weights)))
                .isEqualTo("rw-------");
    }

    @Test
    void pagesNameFilesWithoutTheirFolders() throws IOException {
        Path secret = Files.createDirectory(folder.resolve("client-secret"));
        Path source = Files.copy(PRICES, secret.resolve("prices.csv"));
        Path held = Files.writeString(secret.resolve("now.csv"), "asset,weight\nALFA,0.5\nGONE,0.5\n");
        Path out = folder.resolve("out");
        for (String command : List.of("solve", "frontier --points 2", BACKTEST + " saa")) {
            Invocation.of(command, source, "--accept holdings-sold --holdings", held, "--out", out)
                    .succeeded();
        }
        for (Path page : Invocation.filesIn(out)) {
            assertThat(Files.readString(page).contains("client-secret"))
                    .as("%s", page)
                    .isFalse();
        }
        assertThat(Files.readString(out.resolve("portfolio.html")).contains("now.csv"))
                .isTrue();
    }
}
