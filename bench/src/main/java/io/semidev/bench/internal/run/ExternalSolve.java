package io.semidev.bench.internal.run;

import io.semidev.commands.SolverName;
import io.semidev.core.Answer;
import io.semidev.core.Problem;
import io.semidev.reference.CopyClock;
import io.semidev.reports.render.AtomicFiles;
import io.semidev.reports.results.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A solver in another process, timed from the order to solve until it says that it has written its answer. */
final class ExternalSolve extends Subject {
    private static final Pattern REPLY =
            Pattern.compile("semidev (?:(ready)|unsupported ?(.*)|done(?: +(\\d{1,18}))?)\\s*");

    /** Beyond the time limit, for starting and for reading the problem. */
    private static final double START_SECONDS = 30;

    private static final long EXIT_NANOS = 1_000_000_000;
    private static final int QUOTED_LINES = 4;

    private final Problem problem;
    private final double limitSeconds;
    private final Child child;
    private @Nullable Long iterations;
    private boolean answered;

    /** Starts the command, and waits until it is ready. */
    ExternalSolve(Job job, List<String> command, Problem problem) {
        this.problem = problem;
        limitSeconds = job.settings().timeLimitSeconds();
        List<String> names = IntStream.rangeClosed(1, problem.sample().assets())
                .mapToObj(asset -> "A" + asset)
                .toList();
        try {
            child = Child.inOwnGroup(
                    folder -> {
                        AtomicFiles.writeBytes(RawProblem.files(
                                folder,
                                problem,
                                names,
                                job.solverSettings(),
                                SolverName.parse(job.entrant().solver()).parameters()));
                        return Stream.concat(command.stream(), Stream.of(folder.toString()))
                                .toList();
                    },
                    REPLY.asMatchPredicate());
        } catch (UncheckedIOException e) {
            throw new RowEnded(Row.FAILED, String.valueOf(e.getMessage()));
        }
        child.allow(START_SECONDS + limitSeconds);
        await(true);
    }

    @Override
    boolean isPeer() {
        return true;
    }

    /** Every solve must write an answer of its own. */
    @Override
    void prepare(CopyClock clock) {
        if (answered) {
            read("weights.f64", problem.sample().assets());
        }
        answered = false;
        Stream.of("weights.f64", "duals.f64")
                .forEach(name -> child.folder().resolve(name).toFile().delete());
    }

    @Override
    void solve() {
        child.send("solve", limitSeconds);
        String count = await(false).group(3);
        iterations = count == null ? null : Long.valueOf(count);
        answered = true;
    }

    private Matcher await(boolean ready) {
        String expected = ready ? "`semidev ready`" : "`semidev done`";
        Matcher reply = REPLY.matcher(child.reply().orElse(""));
        if (!reply.matches()) {
            throw child.isLate()
                    ? end(Row.TIME_LIMIT, "it was killed, since it did not say " + expected + " in time")
                    : end(
                            Row.FAILED,
                            "it exited with code " + child.process().exitValue() + " before it said " + expected);
        }
        if (reply.group(2) != null) {
            throw end(Row.UNSUPPORTED, reply.group(2).strip());
        }
        if (ready != (reply.group(1) != null)) {
            throw end(Row.FAILED, "it said `" + reply.group() + "` in place of " + expected);
        }
        return reply;
    }

    private double[] read(String name, int count) {
        try {
            return RawProblem.readDoubles(child.folder().resolve(name), count);
        } catch (IOException e) {
            throw end(Row.FAILED, String.valueOf(e.getMessage()));
        }
    }

    private RowEnded end(String status, String cause) {
        List<String> log = child.log();
        child.close();
        return new RowEnded(
                status,
                log.isEmpty() || status.equals(Row.UNSUPPORTED)
                        ? cause
                        : cause + "; its last lines: "
                                + String.join(" / ", log.subList(Math.max(0, log.size() - QUOTED_LINES), log.size())));
    }

    @Override
    Row judge(Job job) {
        double[] weights = read("weights.f64", problem.sample().assets());
        Answer answer = Answer.of(weights);
        answer = Files.exists(child.folder().resolve("duals.f64"))
                ? answer.withDuals(read("duals.f64", problem.sample().periods()))
                : answer;
        return Judge.judgeExternal(job, problem, weights, answer).with(row -> row.iterations = iterations);
    }

    @Override
    ProcessHandle process() {
        return child.process().toHandle();
    }

    @Override
    void close() {
        child.endInput();
        child.replyWithin(EXIT_NANOS);
        child.close();
    }
}
