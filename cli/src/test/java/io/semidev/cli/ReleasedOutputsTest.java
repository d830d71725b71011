package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds this build to the releases. The stored files were made by those releases, and must never be made again. */
class ReleasedOutputsTest {
    private static final Path RELEASE_1_0 = release("1.0.0");
    private static final Path RELEASE_1_1 = release("1.1.0");

    /** What `semidev example --stocks 6 --years 2` writes, which is what 1.1.0 was run on, but that there UTIL1 listed late. */
    @TempDir
    static Path example;

    @TempDir
    Path out;

    @BeforeAll
    static void writeExample() {
        Invocation.of("example --stocks 6 --years 2", example).succeeded();
    }

    private static Path release(String version) {
        return Path.of("src/test/resources/release-" + version);
    }

    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** A word that begins with @ is a file of the example. */
    private static Invocation onExample(String arguments, Object... more) {
        Stream<Object> words = Stream.of(arguments.split(" "))
                .map(word -> word.startsWith("@") ? example.resolve(word.substring(1)) : word);
        return Invocation.of(Stream.concat(words, Stream.of(more)).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "orders.json,     0, /objective, solve @prices --exclude UTIL1 --model paper --groups @groups.csv --holdings @holdings.csv --prices @prices --limit esg>=1 --max-weight 26% --budget 3000 --accept holdings-sold",
        "infeasible.json, 3, /bestReachable, solve @prices --exclude UTIL1 --max-weight 30% --target-return 0.9",
        "frontier.json,   0, /points/1/objective, frontier @prices --exclude UTIL1 --model paper --points 3",
        "backtest.json,   0, /benchmark/finalWealth, 'backtest @prices @INDEX.csv --benchmark INDEX --window 18m --rebalance quarterly --strategies saa,equal'",
        "robustness.json, 0, /findings/0/windowYears, robustness @prices"
    })
    void theJsonOfRelease11KeepsItsFieldsAndItsAnswer(String file, int exitCode, String answer, String arguments)
            throws IOException {
        Invocation run = onExample(arguments + " --format json");
        ObjectNode released = (ObjectNode) read(RELEASE_1_1.resolve(file));
        // These lists are now often empty, which shows no fields.
        for (String list : List.of("warnings", "brokenLimits")) {
            if (released.has(list)) {
                released.putArray(list);
            }
        }

        assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
        assertThat(Invocation.fields(run.json())).containsAll(Invocation.fields(released));
        assertThat(run.json().requiredAt(answer).asDouble())
                .isCloseTo(released.requiredAt(answer).asDouble(), withinPercentage(1e-4));
    }

    @Test
    void theReportsOfRelease11KeepTheirFilesAndHeaders() throws IOException {
        onExample("solve @prices --budget 3000 --out", out).succeeded();
        onExample("backtest @prices --window 18m --rebalance quarterly --strategies saa,equal --out", out)
                .succeeded();
        onExample("frontier @prices --exclude UTIL1 --points 3 --out", out).succeeded();
        List<String> written = new ArrayList<>();
        for (Path file : Invocation.filesIn(out)) {
            String name = file.getFileName().toString();
            written.add(
                    name.endsWith(".csv")
                            ? name + " " + Files.readAllLines(file).get(0)
                            : name);
        }
        assertThat(written).containsAll(Files.readAllLines(RELEASE_1_1.resolve("files.txt")));
    }

    @Test
    void theRecordsOfTheReleasesStillOpen() {
        for (Path record : List.of(
                Path.of("../reports/src/test/resources/format-1/results.json"), RELEASE_1_1.resolve("results.json"))) {
            assertThat(Invocation.of("report", record, "--out", out).succeeded().out())
                    .contains("auto");
            Invocation.of("compare", record, record).succeeded();
        }
    }

    @Test
    void aNewRecordHasTheFieldsOfRelease11() throws IOException {
        Invocation.of(
                        "bench --instances market:60x20 --solvers auto,ojalgo --effort 0.01 --threads 1 --rounds 1 --out",
                        out)
                .succeeded();
        assertThat(Invocation.fields(read(out.resolve("results.json"))))
                .containsAll(Invocation.fields(read(RELEASE_1_1.resolve("results.json"))));
    }

    @ParameterizedTest
    @CsvSource({
        "solve.json,      0, solve market:60x6 --max-weight 50%",
        "infeasible.json, 3, solve market:60x6 --target-return 0.9",
        "frontier.json,   0, frontier market:60x6 --points 3",
        "backtest.json,   0, backtest market:60x6 --test-periods 5"
    })
    void theJsonOfRelease10KeepsItsFields(String file, int exitCode, String arguments) throws IOException {
        Invocation run = Invocation.of(arguments + " --format json");
        assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
        assertThat(Invocation.fields(run.json())).containsAll(Invocation.fields(read(RELEASE_1_0.resolve(file))));
    }
}
