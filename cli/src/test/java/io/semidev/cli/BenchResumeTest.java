package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Running {@code bench} again into one folder. */
class BenchResumeTest {
    private static final String MINE = "bench --instances market:60x20 --solvers class:Mine --effort 0.01 --rounds ";
    private static final String HEAP = "-Xmx200m";

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private JsonNode rows() throws IOException {
        return new ObjectMapper()
                .readTree(out().resolve("results.json").toFile())
                .get("runs");
    }

    private Path mine(int iterations, String statements) throws IOException {
        return OwnSolver.compile(folder.resolve("classes"), iterations, statements);
    }

    @Test
    void changedCodeIsMeasuredAgainAndNeverMergedWithTheOld() throws Exception {
        OwnSolver.run(mine(338, ""), HEAP, MINE + 1, out());
        assertThat(OwnSolver.run(mine(338, ""), HEAP, MINE + 1, out())).contains("1 rows are saved, and 0 remain");

        assertThat(OwnSolver.run(mine(3304, ""), HEAP, MINE + 2, out()))
                .contains(
                        "measuring again, since the code on the class path changed: class:Mine on market:60x20",
                        "round 1/2");
        assertThat(rows().at("/0/iterations").asInt()).isEqualTo(3304);
        assertThat(rows().at("/0/roundSeconds")).hasSize(2);
        assertThat(out().resolve("results-1.json")).content().contains("\"iterations\": 338");
    }

    @Test
    void changedDataAndSettingsAreMeasuredAgain() throws IOException {
        Path file = folder.resolve("returns.csv");
        String bench = "bench --solvers auto --rounds 1 --effort 0.01 --target-return none --instances";
        Invocation.of("generate market:60x5 -o", file).succeeded();
        Invocation.of(bench, file, "--out", out()).succeeded();
        double before = rows().at("/0/objective").asDouble();

        Invocation.of("generate market:60x5 --seed 2 -o", file).succeeded();
        assertThat(Invocation.of(bench, file, "--kernels scalar --out", out())
                        .succeeded()
                        .err())
                .contains("the data changed", "the settings changed", "scalar kernels");
        assertThat(rows().at("/0/objective").asDouble()).isNotEqualTo(before);
    }

    @Test
    void aRowThatRanOutOfMemoryIsTriedAgainInALargerHeap() throws Exception {
        Path classes =
                mine(1, "if (Runtime.getRuntime().maxMemory() < 3e8) System.out.println(new byte[400_000_000]);");
        OwnSolver.run(classes, HEAP, MINE + 1, out());
        assertThat(rows().findValuesAsText("status")).containsExactly("out_of_memory");
        assertThat(OwnSolver.run(classes, "-Xmx500m", MINE + 1, out())).contains("the JVM's options changed");
        assertThat(rows().findValuesAsText("status")).containsExactly("optimal");
    }

    @Test
    void aRowThatRanOutOfTimeIsTriedAgainUnderALongerLimitWithThoseThatItSkipped() throws IOException {
        String bench =
                "bench --instances market:60x20,market:80x20 --solvers auto --rounds 1 --effort 0.01 --time-limit ";
        Invocation.of(bench + "0.001ms --out", out()).succeeded();
        assertThat(rows().findValuesAsText("status")).containsExactly("time_limit", "skipped");
        assertThat(Invocation.of(bench + "60s --out", out()).succeeded().err()).contains("the time limit grew");
        assertThat(rows().findValuesAsText("status")).containsExactly("optimal", "optimal");
    }

    @Test
    @Timeout(300)
    void aSecondRunIsRefusedUntilTheFirstIsKilledAndCompareSeesTheCut() throws Exception {
        Path whole = folder.resolve("whole");
        String bench = "bench --instances market:60x20,market:80x20 --solvers class:Mine --effort 0.01 --rounds 1";
        OwnSolver.run(mine(1, ""), HEAP, bench, whole);
        Path classes = mine(
                1,
                "if (problem.sample().periods() == 80) new java.util.concurrent.Semaphore(0).acquireUninterruptibly();");
        String second = "bench --instances market:60x20 --solvers auto --effort 0.01 --rounds 1 --out";
        Process first = OwnSolver.start(classes, HEAP, bench, out());
        try {
            assertThat(first.inputReader(StandardCharsets.UTF_8).lines().anyMatch(line -> line.contains("[1/2]")))
                    .isTrue();
            Invocation.of(second, out()).assertRefused(2, "another run is writing");
        } finally {
            first.destroyForcibly().waitFor();
        }

        Invocation comparison = Invocation.of("compare", whole, out());
        assertThat(comparison.exitCode()).isEqualTo(1);
        assertThat(comparison.out()).containsPattern("market:80x20 .* MISSING: cut off");
        Invocation.of(second, out()).succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "release-1.1.0"})
    void aRecordWithoutFingerprintsIsKeptAndMeasuredAgain(String release) throws IOException {
        Path record = Path.of("../reports/src/test/resources", release, "results.json");
        Files.copy(record, Files.createDirectory(out()).resolve("results.json"));
        assertThat(Invocation.of("bench --instances market:120x30 --solvers auto --rounds 1 --effort 0.01 --out", out())
                        .succeeded()
                        .err())
                .contains(
                        "measuring again, since an earlier release saved no fingerprint: auto on market:120x30",
                        "results-1.json");
        assertThat(out().resolve("results-1.json")).hasSameBinaryContentAs(record);
        assertThat(rows()).hasSize(1);
    }
}
