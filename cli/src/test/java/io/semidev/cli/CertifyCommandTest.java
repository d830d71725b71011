package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.semidev.commands.instances.Generated;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code certify}, and the problems of {@code bench} in {@code export} and {@code generate}. */
class CertifyCommandTest {
    private static final String PROBLEM = "market:60x6 --max-weight 40%";

    @TempDir
    Path folder;

    private Invocation certify(String weights) throws IOException {
        return Invocation.of(
                "certify --format json " + PROBLEM + " --weights", Files.writeString(folder.resolve("w.csv"), weights));
    }

    @Test
    void theWeightsOfSolveAreOptimalEvenIfTheirSumIsOffALittle() throws IOException {
        String weights = Invocation.of("solve --format csv " + PROBLEM).out();
        JsonNode exact = certify(weights).succeeded().json();
        assertThat(exact.get("objective").asDouble())
                .isCloseTo(
                        Invocation.of("solve --format json " + PROBLEM)
                                .json()
                                .get("objective")
                                .asDouble(),
                        withinPercentage(1e-9));
        assertThat(exact.get("moved").asDouble()).isZero();

        JsonNode loose = certify(weights.replaceFirst(",0\\.4\n", ",0.400000005\n"))
                .succeeded()
                .json();
        assertThat(loose.get("status").asText()).isEqualTo("optimal");
        assertThat(loose.get("moved").asDouble()).isBetween(1e-9, 1e-8);
        assertThat(loose.get("movedBecause").asText()).contains("sum to 1.00000000");
    }

    @Test
    void otherWeightsExitWith4OrAreRefused() throws IOException {
        Invocation poor = Invocation.of(
                "certify --format json market:60x6 --target-return none --weights",
                Files.writeString(folder.resolve("one.csv"), "asset,weight\nA1,0.5\nA2,0.5\n"));
        assertThat(poor.exitCode()).isEqualTo(4);
        assertThat(poor.json().get("status").asText()).isEqualTo("approximate");
        assertThat(poor.json().get("gap").asDouble()).isGreaterThan(0.01);

        Invocation capped = certify("asset,weight\nA1,0.5\nA2,0.5\n");
        assertThat(capped.exitCode()).isEqualTo(4);
        assertThat(capped.json().get("status").asText()).isEqualTo("breaks_limits");
        assertThat(capped.json().get("moved").asDouble()).isGreaterThan(0.099);

        certify("asset,weight\nA1,0.5\nGONE,0.5\n").assertRefused(2, "GONE");
        certify("asset,weight\nA1,0.5\nA2,0.5\nA3,NaN\n").assertRefused(2, "A3");
    }

    @Test
    void exportAndGenerateWriteTheProblemThatBenchTimes() throws IOException {
        Path file = folder.resolve("returns.csv");
        Invocation.of("generate market:60x6 -o", file).succeeded();
        Invocation.of("export --format raw --workload solve", file, "-o", folder.resolve("raw"))
                .succeeded();
        JsonNode header =
                new ObjectMapper().readTree(folder.resolve("raw/problem.json").toFile());
        DoubleBuffer percents = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("raw/returns.f64")))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        double[][] returns = Generated.parse("market:60x6").orElseThrow().columns(1);
        assertThat(percents.get(2 * 60 + 5)).isCloseTo(100 * returns[2][5], withinPercentage(1e-9));
        double average =
                Arrays.stream(returns).flatMapToDouble(Arrays::stream).average().orElseThrow();
        assertThat(header.get("radius").asDouble()).isEqualTo(0.15);
        assertThat(header.get("targetReturn").asDouble()).isCloseTo(0.15 + 100 * average / 5, withinPercentage(1e-9));

        assertThat(Invocation.of("generate --workload cap", file, "-o", folder.resolve("copy.csv"))
                        .succeeded()
                        .err())
                .contains("--radius 0.0015", "--max-weight 0.06");
        Invocation.of("export market:60x200 --format raw --workload fund -o", folder)
                .succeeded();
        assertThat(folder.resolve("problem.json")).content().contains("\"mps\": \"problem.mps\"");
        assertThat(folder.resolve("problem.mps")).content().endsWith("ENDATA\n");
        Invocation.of("export --workload solve", file, "-o", file).assertRefused(2, "is the input");
    }
}
