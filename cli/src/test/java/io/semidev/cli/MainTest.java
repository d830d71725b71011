package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    /** After a change to a command's description, copy the expected text into overview.txt. */
    @ParameterizedTest
    @ValueSource(strings = {"-h", "--help", "-V", "--version"})
    void aReadyAnswerIsWhatPicocliWouldSay(String flag) {
        assertThat(Main.readyAnswer(flag))
                .isEqualToNormalizingNewlines(Invocation.of(flag).succeeded().out());
    }

    @Test
    void onlyTheCommandThatIsAskedForIsDescribed() {
        assertThat(Main.commandLine().getSubcommands().keySet())
                .hasSizeGreaterThan(1)
                .allSatisfy(name ->
                        assertThat(Main.commandLine(name).getSubcommands()).containsOnlyKeys(name));
    }
}
