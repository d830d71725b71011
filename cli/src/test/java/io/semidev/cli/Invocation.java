package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.semidev.commands.Commands;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One run of the command line inside the test's JVM. */
record Invocation(int exitCode, String out, String err) {
    /** The synthetic files that the data module tests its reader on. */
    static final Path INPUTS = Path.of("..", "data", "src", "test", "resources", "inputs");

    /** Strings are split at spaces, and paths stay whole. */
    static Invocation of(Object... parts) {
        String[] args = Arrays.stream(parts)
                .flatMap(
                        part -> part instanceof String words ? Stream.of(words.split(" ")) : Stream.of(part.toString()))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Commands.execute(Main.commandLine(args), new PrintWriter(out), new PrintWriter(err), args);
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    static Path sharedData() {
        String folder = System.getProperty("semidev.shared", "");
        assumeFalse(folder.isBlank(), "needs the market data: run with -Dsemidev.shared=FOLDER");
        return Path.of(folder, "data");
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> files = all.filter(Files::isRegularFile).sorted().toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }

    /** The path and type of every field. The elements of an array share one path, and assets are not fields. */
    static Set<String> fields(JsonNode node) {
        Set<String> paths = new TreeSet<>(Set.of(": " + node.getNodeType()));
        node.properties().forEach(field -> {
            JsonNode value = field.getValue();
            (field.getKey().equals("weights") ? Set.of(": " + value.getNodeType()) : fields(value))
                    .forEach(path -> paths.add("." + field.getKey() + path));
        });
        if (node.isArray()) {
            node.forEach(element -> fields(element).forEach(path -> paths.add("[]" + path)));
        }
        return paths;
    }

    Invocation succeeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }

    void assertRefused(int expectedCode, String... phrases) {
        assertThat(exitCode).as(err).isEqualTo(expectedCode);
        assertThat(err).contains("error: ").contains(phrases).doesNotContain("\tat ", "Exception");
        assertThat(out).isEmpty();
    }
}
