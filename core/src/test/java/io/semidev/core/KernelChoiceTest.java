package io.semidev.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelChoiceTest {
    /** Prints the warnings of a solve that asks for the vector kernels. */
    public static void main(String[] args) {
        Problem problem = Problem.of(Sample.ofRows(new double[][] {{0.01}, {0.02}}), 0);
        System.out.println(Answer.of(new double[] {1})
                .certify("any", problem, Settings.defaults().withKernels(KernelChoice.VECTOR))
                .warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "-Xss1m, -Xss1m, without --add-modules jdk.incubator.vector",
        "--add-modules=jdk.incubator.vector, -XX:TieredStopAtLevel=1, without the C2 compiler",
        // This JVM has no HotSpotDiagnosticMXBean.
        "--add-modules=jdk.incubator.vector, --limit-modules=java.management, do not load on this kind of JVM"
    })
    void aSolveSaysWhyItCouldNotUseTheVectorKernels(String option, String other, String reason) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process jvm = new ProcessBuilder(
                        java,
                        option,
                        other,
                        "-cp",
                        System.getProperty("java.class.path"),
                        KernelChoiceTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("the vector kernels were asked for", reason);
    }
}
