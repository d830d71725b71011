package io.semidev.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsTest {
    private static final List<String> NAMES = List.of("A B", "A_B", "", "*note\nENDATA", "Zürich €", "x".repeat(300));

    @ParameterizedTest
    @CsvSource({"PAPER,1,false", "PAPER,0.25,true", "EXACT,1,false", "EXACT,0.25,true"})
    void anotherReaderFindsTheCertifiedOptimum(Model model, double cap, boolean floor) throws IOException {
        assumeTrue(Peers.glop().whyUnavailable().isEmpty(), "OR-Tools does not run on this machine");
        Problem free = Problem.of(rightSkewed(), 0.002).withModel(model).withMaxWeight(cap);
        Problem problem = floor ? free.withReturnFloor(0.99 * free.bestMean().orElseThrow()) : free;
        Solution expected = Peers.glop().solve(problem);
        StringWriter text = new StringWriter();
        Mps.write(problem, NAMES, text);

        ModelBuilder read = new ModelBuilder();
        assertThat(read.importFromMpsString(text.toString())).isTrue();
        ModelSolver solver = new ModelSolver("glop");

        assertThat(expected.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solver.solve(read)).isEqualTo(SolveStatus.OPTIMAL);
        assertThat(solver.getObjectiveValue()).isCloseTo(expected.objective(), within(1e-9));
    }

    /** The two models differ on such returns. */
    private static Sample rightSkewed() {
        Random random = new Random(1);
        double[][] columns = new double[NAMES.size()][];
        Arrays.setAll(columns, asset -> random.doubles(40)
                .map(uniform -> -0.03 * Math.log(uniform) - 0.02)
                .toArray());
        return Sample.ofColumns(columns);
    }
}
