package io.semidev.bench.internal.harness;

import io.semidev.bench.internal.run.Child;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.Stopwatch;
import io.semidev.bench.internal.run.ThisMachine;
import io.semidev.reports.results.Row;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The start script of an unpacked package, of this release or another. */
public record Launcher(Path home) {
    private static final Path SCRIPT = Path.of("bin", File.separatorChar == '\\' ? "semidev.cmd" : "semidev");
    private static final String ERROR = "error: ";

    /** Memory is read this often, since it cannot be read after the end. */
    private static final long WATCH_NANOS = 20_000_000;

    /** Empty if that is no package. */
    public static Optional<Launcher> in(Path home) {
        return Optional.of(new Launcher(home)).filter(launcher -> Files.isExecutable(launcher.script()));
    }

    /** Empty if this program was not started from a package. */
    static Optional<Launcher> ofThisProgram() {
        Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0])
                .toAbsolutePath();
        return Optional.ofNullable(jar.getParent())
                .map(Path::getParent)
                .filter(home -> jar.endsWith("semidev.jar"))
                .flatMap(Launcher::in);
    }

    /** It names the other jars in its manifest. */
    public Path jar() {
        return home.resolve("lib").resolve("semidev.jar");
    }

    Path script() {
        return home.resolve(SCRIPT);
    }

    /** One round of a whole command, which is one run. */
    public Row time(Job job) {
        if (job.entrant().kernels() != null) {
            return job.without(Row.UNSUPPORTED, "a whole command chooses its own kernels");
        }
        List<String> command = Stream.concat(Stream.of(script().toString()), job.command().stream())
                .toList();
        long start = System.nanoTime();
        try (Child run = new Child(scratch -> new ProcessBuilder(command), line -> false)) {
            run.endInput();
            Long peak = null;
            while (run.replyWithin(WATCH_NANOS).isEmpty() && run.isLate()) {
                if (Stopwatch.since(start) >= job.settings().timeLimitSeconds()) {
                    return job.without(Row.TIME_LIMIT, "it was killed at the time limit");
                }
                Long latest = ThisMachine.peakBytes(run.process().toHandle());
                peak = latest != null ? latest : peak;
            }
            double seconds = Stopwatch.since(start);
            Long peakBytes = peak;
            int code = run.process().exitValue();
            return code != 0
                    ? job.without(Row.FAILED, "it exited with code " + code + ": " + complaint(run.log()))
                    : job.without(Row.DONE, null)
                            .timed(seconds, List.of(seconds))
                            .with(copy -> copy.peakBytes = peakBytes)
                            .heldToLimit();
        }
    }

    private static String complaint(List<String> log) {
        return log.stream()
                .filter(line -> line.startsWith(ERROR))
                .findFirst()
                .map(line -> line.substring(ERROR.length()))
                .orElse(log.isEmpty() ? "it gave no reason" : log.get(log.size() - 1));
    }
}
