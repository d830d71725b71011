package io.semidev.bench.internal.paired;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.harness.Fingerprints;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Workload;
import io.semidev.bench.internal.run.Job;
import io.semidev.reports.internal.bench.Comparison;
import io.semidev.reports.results.Asked;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Times rows in two builds. Each round is a new pair of JVMs, since one JVM's luck with the compiler lasts for its life. */
public final class PairedRun {
    /** Fewer rounds than this settle too little to be worth a look. */
    private static final int FIRST_ROUNDS = 4;

    /** A solve this quick is far from any time limit, even beside another. */
    private static final double QUICK_SECONDS = 0.5;

    private final Side base;
    private final Side head;
    private final List<Job> jobs;
    private final Consumer<String> progress;

    /** Refuses, before anything is timed, a task that either build cannot take. */
    public PairedRun(
            Build base,
            Build head,
            List<Instance> instances,
            List<String> solvers,
            RunSettings settings,
            double effort,
            Consumer<String> progress) {
        jobs = instances.stream()
                .distinct()
                .flatMap(instance -> (instance.workload() == Workload.COMMAND
                                ? Stream.of("auto")
                                : solvers.stream().distinct())
                        .map(solver -> new Job(instance, solver, settings, effort, 1)))
                .toList();
        jobs.forEach(base::requireFitFor);
        jobs.forEach(head::requireFitFor);
        base.requireOwnCode(solvers);
        head.requireOwnCode(solvers);
        String pairing = UUID.randomUUID().toString();
        this.base = new Side("base", base, settings, pairing);
        this.head = new Side("head", head, settings, pairing);
        this.progress = progress;
    }

    /**
     * A row whose verdict is open gets further rounds, up to {@code mostRounds}: any such row while {@code patience} lasts,
     * and then only those on which the outcome hangs. After each round the builds' records are
     * saved in the folders {@code base} and {@code head}.
     */
    public Comparison run(int mostRounds, Duration patience, double threshold, Path folder) {
        base.requireNoRecord(folder);
        head.requireNoRecord(folder);
        long start = System.nanoTime();
        List<Job> due = jobs;
        for (int round = 1; !due.isEmpty(); round++) {
            save(folder, due);
            progress.accept("round " + round + " of at most " + mostRounds + ": " + due.size()
                    + (due.size() == 1 ? " row" : " rows"));
            playRound(due, round);
            Comparison sofar = new Comparison(base.results, head.results, threshold);
            int played = round;
            boolean patient = Duration.ofNanos(System.nanoTime() - start).compareTo(patience) < 0;
            due = due.stream()
                    .filter(job -> played < mostRounds && base.finished(job) && head.finished(job))
                    .filter(job -> played < FIRST_ROUNDS
                            || (patient
                                    ? sofar.isOpen(job.label(), job.solver())
                                    : sofar.hangsOn(job.label(), job.solver())))
                    .toList();
        }
        save(folder, due);
        return new Comparison(base.results, head.results, threshold);
    }

    private void playRound(List<Job> due, int round) {
        WorkerPair pair = null;
        try {
            for (Job job : due) {
                if (job.instance().isCommand()) {
                    (round % 2 == 1 ? List.of(base, head) : List.of(head, base)).forEach(side -> side.runCommand(job));
                    continue;
                }
                pair = pair != null ? pair : new WorkerPair(base.build, head.build, round);
                Turns.Round times = pair.measure(job, base.isQuick(job) && head.isQuick(job));
                base.add(job, times.base());
                head.add(job, times.head());
                if (!pair.isWhole()) {
                    pair.close();
                    pair = null;
                }
            }
        } finally {
            if (pair != null) {
                pair.close();
            }
        }
    }

    private void save(Path folder, List<Job> due) {
        List<Asked> asked =
                jobs.stream().map(job -> job.asked(due.contains(job))).toList();
        for (Side side : List.of(base, head)) {
            ResultsFile.write(side.file(folder), side.results.asking(asked));
        }
    }

    /** Whether no row was finished by both builds, so that nothing is known of their speed. */
    public boolean timedNothing() {
        return jobs.stream().noneMatch(job -> base.finished(job) && head.finished(job));
    }

    /** A build and its record. */
    private static final class Side {
        private final String name;
        private final Build build;
        private final Fingerprints fingerprints;
        private Results results;

        Side(String name, Build build, RunSettings settings, String pairing) {
            this.name = name;
            this.build = build;
            fingerprints = new Fingerprints(build.classPath(), "in pairs");
            results = Results.of(build.machine(), settings, List.of()).paired(pairing);
        }

        Path file(Path folder) {
            return folder.resolve(name).resolve(ResultsFile.NAME);
        }

        void requireNoRecord(Path folder) {
            if (Files.exists(file(folder))) {
                throw BenchCode.COMPARISON_EXISTS.refuse(file(folder));
            }
        }

        void runCommand(Job job) {
            add(job, build.launcher().orElseThrow().time(job));
        }

        void add(Job job, Row round) {
            Map<String, String> now = fingerprints.of(job, build.launcher());
            row(job).ifPresent(earlier -> Fingerprints.requireUnchanged(earlier.fingerprint(), now));
            results = results.with(job.toSave(round, now).heldToLimit());
        }

        boolean finished(Job job) {
            return row(job).filter(Row::isFinished).isPresent();
        }

        boolean isQuick(Job job) {
            return row(job).filter(row -> row.finishedSeconds().orElse(QUICK_SECONDS) < QUICK_SECONDS)
                    .isPresent();
        }

        private Optional<Row> row(Job job) {
            return results.find(job.label(), job.solver());
        }
    }
}
