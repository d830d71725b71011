package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.diagnostic.Code;
import io.semidev.core.diagnostic.Doubts;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.OptionSpec;

/** The codes of all modules, their wording, and how the command line shows them. */
class DiagnosticsTest {
    private static final JavaClasses PRODUCT = ArchitectureTest.PRODUCT;
    private static final List<Class<?>> CLASSES = PRODUCT.stream()
            .filter(type -> type.isEnum() && type.isAssignableTo(Code.class))
            .<Class<?>>map(JavaClass::reflect)
            .toList();

    private static final Pattern FLAG_FIELD = Pattern.compile("\\{!?(--[a-z-]+)");

    @TempDir
    Path folder;

    private static Stream<String> codes(Class<?> type) {
        return Stream.of(type.getEnumConstants()).map(code -> ((Code) code).id());
    }

    private static Properties wording(Class<?> type) throws IOException {
        try (InputStream file = type.getResourceAsStream(type.getSimpleName() + ".properties")) {
            Properties lines = new Properties();
            lines.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            return lines;
        }
    }

    @Test
    void eachCodeIsUniqueAndHasOneWording() throws IOException {
        assertThat(CLASSES.stream().flatMap(DiagnosticsTest::codes))
                .hasSizeGreaterThan(100)
                .doesNotHaveDuplicates();
        for (Class<?> type : CLASSES) {
            assertThat(wording(type).stringPropertyNames().stream().filter(key -> !key.startsWith("--")))
                    .as(type.getSimpleName())
                    .containsExactlyInAnyOrderElementsOf(codes(type).toList());
        }
    }

    @Test
    void everyOptionThatIsNamedExists() throws IOException {
        List<String> flags = Main.wholeCommandLine().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .toList();
        List<String> methods = PRODUCT.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .map(method -> method.getOwner().getSimpleName() + "." + method.getName())
                .toList();
        for (Class<?> type : CLASSES) {
            Properties lines = wording(type);
            for (String key : lines.stringPropertyNames()) {
                String line = lines.getProperty(key);
                FLAG_FIELD.matcher(line).results().forEach(flag -> assertThat(flags.contains(flag.group(1)))
                        .as("%s in %s", flag.group(1), key)
                        .isTrue());
                if (key.startsWith("--")) {
                    assertThat(methods.contains(line.split("\\(", -1)[0]))
                            .as(line)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void everyDoubtCanBeAccepted() {
        List<String> doubts = CLASSES.stream()
                .flatMap(type -> Doubts.codesIn((Code[]) type.getEnumConstants()).stream())
                .toList();
        assertThat(doubts).contains("possible-split", "holdings-sold");
        Invocation.of("solve market:30x3 --accept " + String.join(",", doubts)).succeeded();
    }

    @Test
    void jsonHasEachWarningAsDataToo() throws IOException {
        JsonNode json = Invocation.of("solve market:30x60 --radius rwpi --format json")
                .succeeded()
                .json();
        assertThat(json.get("diagnostics").findValuesAsText("message"))
                .containsExactly(
                        json.at("/warnings/0").asText(), json.at("/warnings/1").asText());
        assertThat(json.at("/diagnostics/0/code").asText()).isEqualTo("flat-model");
        assertThat(json.at("/diagnostics/0/option").asText()).isEqualTo("--radius");
        assertThat(json.at("/diagnostics/0/message").asText()).contains("(--radius 0)", "(--norm l1)");
    }

    /** Throws what a slip in our own code would. */
    public static final class Broken implements Solver {
        @Override
        public String name() {
            return "broken";
        }

        @Override
        public Solution solve(Problem problem, Settings settings) {
            throw new IllegalArgumentException("a slip");
        }
    }

    @Test
    void aPlainIllegalArgumentIsShownAsABug() {
        Invocation run = Invocation.of("solve market:60x6 --solver class:" + Broken.class.getName());
        assertThat(run.exitCode()).isEqualTo(4);
        assertThat(run.err()).contains("this is a bug", "IllegalArgumentException: a slip", "\tat ");
    }

    @ParameterizedTest
    @CsvSource({"solve, --budget, 1000", "backtest, --test-periods, 2"})
    void noValueOfAFlagEndsAsABug(String command, String neededFlag, String neededValue) {
        List<String> flags = Main.wholeCommandLine().getSubcommands().get(command).getCommandSpec().options().stream()
                .filter(option ->
                        option.arity().max() > 0 && !option.longestName().startsWith("--out"))
                .map(OptionSpec::longestName)
                .toList();
        assertThat(flags).hasSizeGreaterThan(30);
        for (String flag : flags) {
            for (String value : List.of("-1", "NaN", "1e999")) {
                String needed = flag.equals(neededFlag) ? "" : " " + neededFlag + " " + neededValue;
                Invocation run = Invocation.of(
                        command, Path.of("src/test/resources/accounts/prices.csv"), flag + "=" + value + needed);
                assertThat(run.err()).as("%s %s", flag, value).doesNotContain("\tat ", "Exception");
                assertThat(run.exitCode()).as("%s %s", flag, value).isIn(0, 2, 3);
            }
        }
    }

    @Test
    void aRefusalComesAfterTheWarningsThatLedToIt() throws IOException {
        Path holdings = Files.writeString(folder.resolve("now.csv"), "asset,weight\nA1,0.5\nGONE,0.5\n");
        Invocation run = Invocation.of(
                "solve market:60x6 --max-turnover 10% --format json --accept holdings-sold --holdings", holdings);
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err())
                .containsSubsequence("warning: ", "GONE cannot be invested in", "error: ", "--max-turnover 10%")
                .containsOnlyOnce("GONE cannot");
        assertThat(run.json().at("/diagnostics/0/code").asText()).isEqualTo("holdings-sold");
        assertThat(run.json().at("/reason/option").asText()).isEqualTo("--max-turnover");
    }
}
