package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mandates at the edge of what can be met, on the command line. */
class ConflictCommandsTest {
    private static final Path MANDATES = Path.of("src", "test", "resources", "mandates");

    @Test
    void aFloorAtTheBestMeanIsNoConflict() throws IOException {
        Path folder = MANDATES.resolve("false_conflict");

        Invocation run = Invocation.of(
                "solve",
                folder.resolve("returns.csv"),
                "--input returns --groups",
                folder.resolve("groups.csv"),
                "--limits",
                folder.resolve("limits.txt"),
                "--radius 1500 --model exact --holdings",
                folder.resolve("now.csv"),
                "--max-turnover 0.3992958496859027 --target-return 8952.105295510704 --format json");

        assertThat(run.succeeded().json().get("status").asText()).isEqualTo("optimal");
    }

    private static Invocation twoConflicts(double first, double second, String floor) {
        return Invocation.of(
                "solve",
                MANDATES.resolve("two_conflicts.csv"),
                "--radius 0 --format json --limit AAA>=" + first + " --limit BBB>=" + second + " --target-return "
                        + floor);
    }

    @Test
    void aMoveAlsoMakesRoomForTheFloor() throws IOException {
        Invocation refused = twoConflicts(0.7, 0.4, "0.5%");
        JsonNode moves = refused.json().get("moves");

        assertThat(refused.exitCode()).isEqualTo(3);

        assertThat(refused.err()).doesNotContain("other limits conflict");
        assertThat(moves).isNotEmpty();
        for (var move : moves.properties()) {
            boolean first = move.getKey().startsWith("AAA");
            double amount = move.getValue().asDouble();
            twoConflicts(0.7 - (first ? amount : 0), 0.4 - (first ? 0 : amount), "0.5%")
                    .succeeded();
        }
    }

    @Test
    void aFloorThatNoMoveMakesRoomForIsMentioned() {
        assertThat(twoConflicts(0.7, 0.4, "50%").err())
                .contains("by 10 percentage points", "other limits conflict as well");
    }

    @Test
    void aSearchThatRunsOutOfTimeHasAStatusAndNoTrace(@TempDir Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Path limits = Files.write(
                folder.resolve("limits.txt"),
                Stream.generate(() -> IntStream.rangeClosed(1, 500)
                                .filter(asset -> random.nextBoolean())
                                .mapToObj(asset -> "A" + asset)
                                .collect(Collectors.joining(" + ", "", " = 50%")))
                        .limit(200)
                        .toList());

        Invocation run = Invocation.of("solve market:10x500 --radius 0 --time-limit 0 --format json --limits", limits);

        assertThat(run.exitCode()).as(run.err()).isEqualTo(4);
        assertThat(run.err()).contains("error: ", "--time-limit").doesNotContain("\tat ");
        assertThat(run.json().get("status").asText()).isEqualTo("time_limit");
        assertThat(run.json().at("/reason/code").asText()).isEqualTo("no-portfolio-in-time");
    }
}
