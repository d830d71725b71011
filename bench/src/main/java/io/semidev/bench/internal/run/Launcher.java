package io.semidev.bench.internal.run;

import io.semidev.bench.internal.BenchCode;
import io.semidev.reports.results.Row;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The start script of an unpacked package, of this release or another. */
public final class Launcher {
    private static final Path SCRIPT = Path.of("bin", File.separatorChar == '\\' ? "semidev.cmd" : "semidev");

    /** Memory is read this often, since it cannot be read after the end. */
    private static final long WATCH_MILLIS = 20;

    /** The exit code of a run that was killed at its limit. */
    private static final int KILLED = -1;

    /** How one run ended. The complaint is the line of standard error that says most. */
    record Outcome(int exitCode, double seconds, @Nullable Long peakBytes, String output, String complaint) {}

    private final Path home;

    private Launcher(Path home) {
        this.home = home;
    }

    public static boolean isPackage(Path home) {
        return Files.isExecutable(home.resolve(SCRIPT));
    }

    public static Launcher of(Path home) {
        if (!isPackage(home)) {
            throw BenchCode.NOT_A_PACKAGE.refuse(home, SCRIPT);
        }
        return new Launcher(home);
    }

    /** Empty if this program was not started from a package. */
    static Optional<Launcher> ofThisProgram() {
        Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0])
                .toAbsolutePath();
        return Optional.ofNullable(jar.getParent())
                .map(Path::getParent)
                .filter(home -> jar.endsWith("semidev.jar") && isPackage(home))
                .map(Launcher::new);
    }

    /** It names the other jars in its manifest. */
    public Path jar() {
        return home.resolve("lib").resolve("semidev.jar");
    }

    Path script() {
        return home.resolve(SCRIPT);
    }

    /** Its version number. */
    String release() {
        String answer = outputOf(List.of("--version")).strip();
        if (!answer.matches("semidev \\d\\S*")) {
            throw BenchCode.FOREIGN_PACKAGE.refuse(home, answer);
        }
        return answer.substring(answer.indexOf(' ') + 1);
    }

    /** The standard output of a run that must succeed. */
    private String outputOf(List<String> arguments) {
        Outcome outcome = run(arguments, Double.POSITIVE_INFINITY);
        if (outcome.exitCode != 0) {
            throw BenchCode.PACKAGE_FAILED.refuse(
                    home, outcome.exitCode, String.join(" ", arguments), outcome.complaint);
        }
        return outcome.output;
    }

    /** One round of a whole command, which is one run. */
    public Row time(Job job) {
        if (job.entrant().kernels() != null) {
            return job.without(Row.UNSUPPORTED, "a whole command chooses its own kernels");
        }
        Outcome outcome = run(job.command(), job.settings().timeLimitSeconds());
        if (outcome.exitCode != 0) {
            return outcome.exitCode == KILLED
                    ? job.without(Row.TIME_LIMIT, "it was killed at the time limit")
                    : job.without(Row.FAILED, "it exited with code " + outcome.exitCode + ": " + outcome.complaint);
        }
        RowDraft draft = new RowDraft(job, Row.DONE);
        draft.samples = List.of(outcome.seconds);
        draft.peakBytes = outcome.peakBytes;
        return draft.toRow();
    }

    private Outcome run(List<String> arguments, double limitSeconds) {
        return Scratch.with(scratch -> {
            Path folder = scratch.path();
            ProcessBuilder builder = new ProcessBuilder(
                            Stream.concat(Stream.of(home.resolve(SCRIPT).toString()), arguments.stream())
                                    .toList())
                    .redirectOutput(folder.resolve("out").toFile())
                    .redirectError(folder.resolve("err").toFile());
            long start = System.nanoTime();
            Process process = scratch.start(builder);
            try {
                process.getOutputStream().close();
                Long peak = null;
                boolean ended = false;
                double seconds = 0;
                while (!ended && seconds < limitSeconds) {
                    Long latest = PeakMemory.bytesOf(process.toHandle());
                    peak = latest != null ? latest : peak;
                    ended = process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS);
                    seconds = 1e-9 * (System.nanoTime() - start);
                }
                return new Outcome(
                        ended ? process.exitValue() : KILLED,
                        seconds,
                        peak,
                        text(folder.resolve("out")),
                        complaint(text(folder.resolve("err"))));
            } finally {
                process.destroyForcibly().waitFor();
            }
        });
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    private static String complaint(String errors) {
        return errors.lines()
                .filter(line -> line.startsWith("error: "))
                .findFirst()
                .or(() -> errors.lines().reduce((earlier, later) -> later))
                .orElse("it gave no reason")
                .replaceFirst("^error: ", "");
    }
}
