package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @ParameterizedTest
    @CsvSource({
        "-h, Find a certified robust portfolio.",
        "--help, completion  Print a script",
        "-V, semidev ",
        "--version, semidev "
    })
    void theProgramDescribesItself(String flag, String phrase) {
        assertThat(Invocation.of(flag).succeeded().out()).contains(phrase).doesNotContain("${");
    }

    @Test
    void onlyTheCommandThatIsAskedForIsDescribed() {
        assertThat(Main.wholeCommandLine().getSubcommands().keySet())
                .hasSizeGreaterThan(1)
                .allSatisfy(name ->
                        assertThat(Main.commandLine(name).getSubcommands()).containsOnlyKeys(name));
    }

    @Test
    void theOverviewIsThatOfTheWholeCommandLine() {
        assertThat(Invocation.of("--help").out())
                .isEqualTo(Main.wholeCommandLine().getUsageMessage());
    }
}
