package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.commands.Solvers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.OptionSpec;

/** Presses Tab in bash after every flag of every command. */
@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
    /** By command and flag. */
    private static final Map<String, List<String>> OFFERS = new HashMap<>();

    @BeforeAll
    static void pressTab(@TempDir Path folder) throws IOException, InterruptedException {
        StringBuilder script =
                new StringBuilder(Invocation.of("completion").succeeded().out());
        script.append("""

                compopt() { :; }
                tab() { COMP_WORDS=(semidev "$@" ''); COMP_CWORD=3; COMP_LINE="semidev $* "; COMPREPLY=(); _complete_semidev; echo "$*:" "${COMPREPLY[@]}"; }
                """);
        eachFlag((line, flag) -> script.append("tab " + line + "\n"));
        Process bash = new ProcessBuilder(
                        "bash",
                        Files.writeString(folder.resolve("script"), script).toString())
                .directory(Files.createDirectory(folder.resolve("empty")).toFile())
                .redirectErrorStream(true)
                .start();
        new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split(": ?", -1))
                .forEach(parts -> OFFERS.put(parts[0], parts[1].isEmpty() ? List.of() : List.of(parts[1].split(" "))));
        assertThat(bash.waitFor()).isZero();
    }

    private static void eachFlag(BiConsumer<String, OptionSpec> action) {
        Main.wholeCommandLine().getSubcommands().forEach((name, command) -> command.getCommandSpec().options().stream()
                .filter(flag -> flag.arity().max() > 0)
                .forEach(flag -> action.accept(name + " " + flag.longestName(), flag)));
    }

    @Test
    void flagsWithOneLabelOfferTheirOwnValues() {
        assertThat(OFFERS.get("solve --model")).containsExactly("paper", "exact");
        assertThat(OFFERS.get("solve --norm")).containsExactly("max", "l1");
        assertThat(OFFERS.get("solve --objective")).containsExactly("min-risk", "max-ratio", "max-return");
        assertThat(OFFERS.get("bench --kernels")).containsExactlyInAnyOrder("auto", "vector", "scalar");
        assertThat(OFFERS.get("bench --suite")).contains("quick", "paper");
        assertThat(OFFERS.get("bench --workloads")).contains("frontier", "solve-command");
        assertThat(List.of("solve --solver", "bench --solvers", "ab --solvers"))
                .allSatisfy(line -> assertThat(OFFERS.get(line)).isEqualTo(Solvers.names()));
    }

    @Test
    void everyOtherOfferIsInTheHelpOfItsFlag() {
        eachFlag((line, flag) -> {
            if (!line.endsWith("--solvers")) {
                String help = String.join(" ", flag.description());
                assertThat(OFFERS.get(line)).as(line).isSubsetOf(help.split("[^\\w-]+"));
            }
        });
    }
}
