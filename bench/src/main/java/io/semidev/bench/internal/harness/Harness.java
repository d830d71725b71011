package io.semidev.bench.internal.harness;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Workload;
import io.semidev.bench.internal.run.Entrant;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.Stopwatch;
import io.semidev.bench.internal.run.ThisMachine;
import io.semidev.commands.SolverName;
import io.semidev.commands.Solvers;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Measures every solver on every instance, in rounds that each pass over all the rows, so that a row's rounds meet the
 * machine at different moments. It saves after each, and picks up where a saved run ended.
 */
public final class Harness {
    /** After one of these a solver would fare no better on a larger instance. */
    private static final Set<String> FATAL = Set.of(Row.TIME_LIMIT, Row.OUT_OF_MEMORY, Row.FAILED);

    private final RunSettings settings;
    private final double effort;
    private final Rounds rounds;
    private final Consumer<String> progress;
    private final Optional<Launcher> launcher = Launcher.ofThisProgram();
    private final Map<String, List<String>> externals = new HashMap<>();
    private final Fingerprints fingerprints;

    /** The jobs of the present run, each with its fingerprint from before anything was measured. */
    private final Map<Job, Map<String, String>> atStart = new LinkedHashMap<>();

    private boolean hasLaunched;

    /** The {@code effort} scales the time spent on warm-up and samples; 1 is a full measurement. */
    public Harness(RunSettings settings, double effort, Rounds rounds, Consumer<String> progress) {
        this.settings = settings;
        this.effort = effort;
        this.rounds = rounds;
        this.progress = progress;
        fingerprints = new Fingerprints(
                System.getProperty("java.class.path"),
                rounds.sharedJvms() ? "one for each solver" : "one for each row");
    }

    /** Adds the rows and rounds that {@code file} lacks or holds for other code or data, and returns all that it then holds. */
    public Results run(List<Instance> instances, List<String> solvers, Path file) {
        solvers.forEach(this::requireKnown);
        List<Job> jobs = instances.stream()
                .flatMap(instance -> solvers.stream()
                        .distinct()
                        .map(solver -> new Job(instance, solver, settings, effort, 1, commandOf(solver))))
                .toList();
        atStart.clear();
        jobs.forEach(job -> atStart.put(job, fingerprint(job)));
        Results results = save(new Resumption(atStart, progress).from(file, settings), file);
        if (!results.runs().isEmpty()) {
            progress.accept("resuming: " + results.runs().size() + " rows are saved, and "
                    + due(jobs, 1, results).size() + " remain");
        }
        for (int round = 1; round <= rounds.count(); round++) {
            try (WorkerPool workers = new WorkerPool(rounds.sharedJvms())) {
                results = runRound(due(jobs, round, results), workers, results, file);
            }
        }
        // A row that was spared its later rounds is complete, even if the rows that beat it have since slowed down.
        results = results.asking(jobs.stream().map(job -> job.asked(false)).toList());
        ResultsFile.write(file, results);
        return results;
    }

    private Map<String, String> fingerprint(Job job) {
        return fingerprints.of(job, launcher);
    }

    /** With a note of what is still to be done, in case this is the last that is saved. */
    private Results save(Results results, Path file) {
        Results noted = results.asking(atStart.keySet().stream()
                .map(job -> job.asked(isDue(job, rounds.count(), results)))
                .toList());
        ResultsFile.write(file, noted);
        return noted;
    }

    /** Refuses a name that is no solver's. */
    public void requireKnown(String name) {
        if (commandOf(name) == null) {
            Solvers.named(Entrant.named(name).solver());
        }
    }

    /** Lets this name stand for a command that solves in another process. */
    public void addExternal(String name, List<String> command) {
        if (Solvers.names().contains(name) || externals.put(name, command) != null) {
            throw BenchCode.EXTERNAL_NAME_TAKEN.refuse(name);
        }
    }

    private @Nullable List<String> commandOf(String name) {
        return externals.get(SolverName.parse(Entrant.named(name).solver()).solver());
    }

    private List<Job> due(List<Job> jobs, int round, Results results) {
        return jobs.stream()
                .filter(job -> isDue(job, round, results))
                .map(job -> job.inRound(round))
                .toList();
    }

    private boolean isDue(Job job, int round, Results results) {
        return results.find(job.label(), job.solver())
                .map(row -> rounds.include(row, round, results))
                .orElse(true);
    }

    private Results runRound(List<Job> jobs, WorkerPool workers, Results before, Path file) {
        Results results = before;
        double spent = 0;
        int forked = 0;
        for (int index = 0; index < jobs.size(); index++) {
            Job job = jobs.get(index);
            long start = System.nanoTime();
            Optional<Row> known = withoutRunning(job, results);
            Row measured = known.isPresent()
                    ? known.get()
                    : job.instance().isCommand() ? timeCommand(job) : workers.measure(job);
            Map<String, String> fingerprint = Objects.requireNonNull(atStart.get(job.inRound(1)));
            Fingerprints.requireUnchanged(fingerprint, fingerprint(job));
            Double load = known.isPresent() || job.round() > 1 || effort < 1 ? null : ThisMachine.otherLoad();
            Row row = job.toSave(measured, fingerprint).with(copy -> copy.otherLoad = load);
            results = save(results.with(row), file);
            spent += Stopwatch.since(start);
            forked += known.isPresent() ? 0 : 1;
            double left = spent / Math.max(1, forked) * stillToRun(jobs.subList(index + 1, jobs.size()), results);
            progress.accept(String.format(
                    Locale.ROOT,
                    "[%s%d/%d] %s %s: %s %s (about %d:%02d left%s)",
                    rounds.count() == 1 ? "" : "round " + job.round() + "/" + rounds.count() + ", ",
                    index + 1,
                    jobs.size(),
                    row.label(),
                    row.solver(),
                    row.status(),
                    Numbers.duration(row.netSeconds()),
                    (long) left / 60,
                    (long) left % 60,
                    rounds.count() == 1 ? "" : " in the round"));
        }
        return results;
    }

    private Row timeCommand(Job job) {
        if (!hasLaunched) {
            // A package's first command also writes its archive of classes.
            hasLaunched = true;
            launcher.ifPresent(own -> own.time(job));
        }
        return launcher.map(own -> own.time(job))
                .orElseGet(() -> job.without(
                        Row.UNAVAILABLE, "whole commands are timed only when bench is run as `semidev bench`"));
    }

    private static long stillToRun(List<Job> jobs, Results results) {
        return jobs.stream()
                .filter(job -> withoutRunning(job, results).isEmpty())
                .count();
    }

    /** The row of a job whose outcome follows from earlier rows. */
    private static Optional<Row> withoutRunning(Job job, Results results) {
        if (job.external() != null && job.instance().workload().shape != Workload.Shape.ONE_SOLVE) {
            return Optional.of(job.without(Row.UNSUPPORTED, "an external solver takes only workloads of one solve"));
        }
        for (Row earlier : results.runs()) {
            if (job.round() > 1
                    || !earlier.solver().equals(job.solver())
                    || !job.instance().workloadLabel().equals(earlier.workload())) {
                continue;
            }
            if (earlier.status().equals(Row.UNAVAILABLE)) {
                return Optional.of(job.without(Row.UNAVAILABLE, String.valueOf(earlier.note())));
            }
            // What ran out of a shorter limit says nothing about this one.
            boolean hadLessTime = earlier.status().equals(Row.TIME_LIMIT)
                    && earlier.limitSeconds() < job.settings().timeLimitSeconds();
            if (FATAL.contains(earlier.status()) && !hadLessTime && isNoSmaller(job.instance(), earlier)) {
                return Optional.of(job.without(Row.SKIPPED, "after " + earlier.status() + " on " + earlier.label()));
            }
        }
        return Optional.empty();
    }

    private static boolean isNoSmaller(Instance instance, Row earlier) {
        String family = instance.family();
        return family != null
                && family.equals(earlier.family())
                && instance.periods() >= Objects.requireNonNullElse(earlier.periods(), 0)
                && instance.assets() >= Objects.requireNonNullElse(earlier.assets(), 0);
    }
}
