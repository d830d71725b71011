package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** A researcher's solver, compiled outside the project, and the program in a JVM of its own to run it. */
final class OwnSolver {
    private OwnSolver() {}

    /** Compiles a class {@code Mine} that runs the statements first, and then reports so many iterations. */
    static Path compile(Path classes, int iterations, String statements) throws IOException {
        Path source = Files.writeString(
                Files.createDirectories(classes).resolveSibling("Mine.java"), """
                import io.semidev.core.*;
                public class Mine implements Solver {
                    public String name() { return "mine"; }
                    public Solution solve(Problem problem, Settings settings) {
                        %s
                        Solution best = io.semidev.portfolio.Auto.solver().solve(problem);
                        return Answer.of(best.weights()).withDuals(best.duals()).withEffort(%d, 0).certify(name(), problem, settings);
                    }
                }
                """.formatted(statements, iterations));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                classes.toString(),
                                source.toString()))
                .isZero();
        return classes;
    }

    /** Standard error joins the output. */
    static Process start(Path classes, String option, String arguments, Path out) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + classes,
                Main.class.getName()));
        command.addAll(List.of(arguments.split(" ")));
        command.addAll(List.of("--out", out.toString()));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** The output of a run that succeeds. */
    static String run(Path classes, String option, String arguments, Path out)
            throws IOException, InterruptedException {
        Process process = start(classes, option, arguments, out);
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
