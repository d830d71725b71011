package io.semidev.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HighsSolutionFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"my files", "a,b", "a=b"})
    void highsSolvesWhateverTheTemporaryFolderIsCalled(String name) throws IOException {
        assumeTrue(
                Boolean.parseBoolean(System.getenv("CI"))
                        || Peers.highs().whyUnavailable().isEmpty(),
                "needs OR-Tools");
        Problem problem =
                Problem.of(Sample.ofRows(new double[][] {{4, 0}, {0, 2}}), 0.1).withReturnFloor(1.5);
        String before = System.setProperty(
                "java.io.tmpdir", Files.createDirectory(folder.resolve(name)).toString());
        try (Peer.Prepared timed = Peers.highs().prepare(problem, Settings.defaults(), CopyClock.idle())) {
            timed.solve();
            assertThat(timed.solution().status()).isEqualTo(Status.OPTIMAL);
            assertThat(Peers.highs().solve(problem).status()).isEqualTo(Status.OPTIMAL);
        } finally {
            System.setProperty("java.io.tmpdir", before);
        }
    }

    @Test
    void saysWhyWhenNoFolderWillDo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new HighsSolutionFile(List.of(folder + "/my files")))
                .withMessageContainingAll("space", "my files", "java.io.tmpdir");
    }

    @Test
    void aFileWithoutMultipliersIsAFailureAndNotAnAnswerOfZeros() {
        HighsSolutionFile file = new HighsSolutionFile();
        try {
            assertThatThrownBy(() -> file.multipliers(3)).hasMessageContaining("0 of 3 multipliers");
        } finally {
            file.delete();
        }
    }
}
