package io.semidev.reports.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Programs that some tests need. */
final class Programs {
    private Programs() {}

    /** Its path. Without it the test is skipped, but fails in CI. */
    static String required(String name) {
        Optional<Path> program = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, name))
                .filter(Files::isExecutable)
                .findFirst();
        if ("true".equals(System.getenv("CI"))) {
            assertThat(program).as(name + ", which CI must install").isPresent();
        }
        assumeTrue(program.isPresent(), name + " is not on the PATH");
        return program.get().toString();
    }
}
