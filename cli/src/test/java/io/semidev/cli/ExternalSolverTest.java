package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.semidev.commands.instances.Generated;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.portfolio.Auto;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solvers that are shell scripts. The right answer is worked out beforehand, and they copy it. */
@DisabledOnOs(OS.WINDOWS)
class ExternalSolverTest {
    private static final String ANSWER = "cp \"$here/right\" \"$1/weights.f64\"";

    @TempDir
    Path folder;

    private void writeAnswer(double factor) throws IOException {
        Generated instance = Generated.parse("market:60x6").orElseThrow();
        Sample sample = instance.sample(1);
        Problem problem = Problem.of(sample, instance.family().radius())
                .withReturnFloor(instance.family().floor(sample));
        ByteBuffer bytes = ByteBuffer.allocate(6 * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(Auto.solver().solve(problem).weights()).forEach(weight -> bytes.putDouble(factor * weight));
        Files.write(folder.resolve("right"), bytes.array());
    }

    private JsonNode bench(String onSolve, String flags) throws IOException {
        Path script = Files.writeString(
                folder.resolve("my solver.sh"),
                "here='%s'; cp \"$1/problem.json\" \"$here\"; echo semidev ready; while read order; do %s; echo semidev done 7; done"
                        .formatted(folder, onSolve));
        Invocation.of(
                        "bench --instances market:60x6 --rounds 1 --effort 0.01 " + flags + " --external",
                        CharBuffer.wrap("mine=sh '" + script + "'"),
                        "--out",
                        folder.resolve("out"))
                .succeeded();
        return new ObjectMapper()
                .readTree(folder.resolve("out/results.json").toFile())
                .at("/runs/0");
    }

    @Test
    void looseWeightsWithoutDualsAreCertifiedAndAChangedScriptIsMeasuredAgain() throws IOException {
        writeAnswer(1 + 5e-9);
        JsonNode row = bench(ANSWER, "--solvers mine[depth=3;rule=fast]");
        assertThat(row.get("status").asText()).as(row.toString()).isEqualTo("optimal");
        assertThat(row.get("iterations").asInt()).isEqualTo(7);
        assertThat(row.get("radius").asDouble()).isEqualTo(0.0015);
        assertThat(folder.resolve("problem.json"))
                .content()
                .contains("\"depth\": 3", "\"rule\": \"fast\"", "\"mps\": null");

        writeAnswer(2);
        row = bench(ANSWER, "--solvers mine[depth=3;rule=fast]");
        assertThat(row.get("status").asText()).isEqualTo("wrong");
        assertThat(row.get("note").asText()).contains("the weights sum to");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo singular basis; exit 3                                 | failed     | code 3 before it said `semidev done`; its last lines: singular basis",
                "wait                                                        | time_limit | it was killed",
                "printf 1234 >$1/weights.f64                                 | failed     | weights.f64 has 4 bytes",
                "for i in 1 2 3 4 5 6; do printf '\\0\\0\\0\\0\\0\\0\\370\\177'; done >$1/weights.f64 | failed | is NaN",
                "if [ -z $again ]; then cp $here/right $1/weights.f64; fi; again=1 | failed | there is no weights.f64",
            })
    @EnabledOnOs(OS.LINUX)
    void eachFaultIsARowWithItsCauseAndLeavesNoProcess(String onSolve, String status, String cause) throws IOException {
        writeAnswer(1);
        JsonNode row = bench(
                "sleep 600 & echo $! >$here/pid; " + onSolve,
                "--solvers mine --time-limit " + (onSolve.equals("wait") ? "0.1s" : "60s"));
        assertThat(row.get("status").asText()).as(row.toString()).isEqualTo(status);
        assertThat(row.get("note").asText()).contains(cause);
        // A dead process that nobody has reaped yet has no command.
        assertThat(ProcessHandle.of(Long.parseLong(
                                Files.readString(folder.resolve("pid")).strip()))
                        .flatMap(process -> process.info().command()))
                .isEmpty();
    }
}
