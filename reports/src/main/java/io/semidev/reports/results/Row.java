package io.semidev.reports.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * One solver on one instance. Figures are null where the run produced none.
 *
 * @param family of a generated instance, and null for a file
 * @param workload what was asked of the solver; null in records of 1.0.0, which knew only {@link #PLAIN}
 * @param seed of a generated instance, where it is not the seed of the run
 * @param unit in which the solver got the returns; null in records up to 1.2.0
 * @param radius as a fraction, like the floor {@code targetReturn}; null for a study or a command
 * @param peer whether the solver is a third party's
 * @param seconds the median of the rounds
 * @param roundSeconds each JVM's median; empty in records of 1.0.0
 * @param samples of all the rounds
 * @param copySeconds the part of a peer's time that goes into handing the model to its engine
 * @param peakBytes the most resident memory of the process up to its first answer
 * @param buildSeconds a peer's model building, which is outside the samples
 * @param yardstickSeconds a fixed loop that uses none of this project's code, timed beside the samples
 * @param otherLoad the share of the machine that other programs used right after the first round
 * @param trace pairs of seconds and gap, from a separate run
 * @param allowance null in records of 1.0.0 and 1.1.0, whose settings hold for every row
 * @param fingerprint all else that decides the row, by name; empty in those records
 */
public record Row(
        String instance,
        @Nullable String family,
        @Nullable Integer periods,
        @Nullable Integer assets,
        @Nullable String workload,
        @Nullable Long seed,
        @Nullable String unit,
        @Nullable Double radius,
        @Nullable Double targetReturn,
        @Nullable Double tolerance,
        @Nullable Double kktTolerance,
        String solver,
        boolean peer,
        String status,
        @Nullable String note,
        @Nullable Double seconds,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Double> roundSeconds,
        List<Double> samples,
        @Nullable Double copySeconds,
        @Nullable Long peakBytes,
        @Nullable Double passSeconds,
        @Nullable Double buildSeconds,
        @Nullable Double yardstickSeconds,
        @Nullable Double otherLoad,
        @Nullable Long iterations,
        @Nullable Long innerIterations,
        @Nullable Long work,
        @Nullable Double objective,
        @Nullable Double gap,
        @Nullable Double kkt,
        List<List<Double>> trace,
        @Nullable Allowance allowance,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> fingerprint) {

    public static final String OPTIMAL = "optimal";
    public static final String APPROXIMATE = "approximate";
    public static final String TIME_LIMIT = "time_limit";
    public static final String ITERATION_LIMIT = "iteration_limit";
    public static final String INFEASIBLE = "infeasible";
    public static final String FAILED = "failed";
    public static final String WRONG = "wrong";
    public static final String OUT_OF_MEMORY = "out_of_memory";
    public static final String UNAVAILABLE = "unavailable";
    public static final String SKIPPED = "skipped";
    public static final String UNSUPPORTED = "unsupported";

    /** A whole command exited with code 0. */
    public static final String DONE = "done";

    /** The workload of one solve of the instance as it is. */
    public static final String PLAIN = "solve";

    /** The workload of a random problem starts with this. */
    public static final String SWEEP = "sweep";

    public static final String TOLERANCE = "--tol";
    public static final String KKT_TOLERANCE = "--kkt-tol";

    public static final String PERCENT = "percent";
    public static final String FRACTION = "fraction";

    /** The parts of a fingerprint that say which problem was solved: its returns, and the files of its mandate. */
    public static final String DATA = "data";

    public static final String MANDATE = "mandate";

    /** The part that says how long a row was warmed up and sampled. */
    public static final String EFFORT = "effort";

    public Row {
        Objects.requireNonNull(instance, "a run has no instance");
        Objects.requireNonNull(solver, "a run has no solver");
        Objects.requireNonNull(status, "a run has no status");
        roundSeconds = roundSeconds == null ? List.of() : List.copyOf(roundSeconds);
        samples = samples == null ? List.of() : List.copyOf(samples);
        trace = trace == null ? List.of() : List.copyOf(trace);
        fingerprint = fingerprint == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(fingerprint));
        seconds = finite(seconds);
        copySeconds = finite(copySeconds);
        objective = finite(objective);
        gap = finite(gap);
        kkt = finite(kkt);
    }

    /** JSON has no NaN and no infinity. */
    private static @Nullable Double finite(@Nullable Double value) {
        return value != null && Double.isFinite(value) ? value : null;
    }

    /** A row with no figures. */
    public static Row of(String instance, String solver, String status) {
        return ResultsFile.convert(Map.of("instance", instance, "solver", solver, "status", status), Row.class);
    }

    public static double median(List<Double> values) {
        return StatUtils.percentile(
                values.stream().mapToDouble(Double::doubleValue).toArray(), 50);
    }

    /** What the rows of all solvers on one task share. */
    public String label() {
        return label(instance, workload, seed);
    }

    public static String label(String instance, @Nullable String workload, @Nullable Long seed) {
        return instance
                + (workload == null || workload.equals(PLAIN) ? "" : " " + workload)
                + (seed == null ? "" : " seed " + seed);
    }

    public String labelOfAnySeed() {
        return label(instance, workload, null);
    }

    /** Empty for a plain solve, and otherwise the workload after a space. */
    public String workloadSuffix() {
        return label("", workload, null);
    }

    /** Whether it is named as {@code market:3} is, and not by a shape or a file. */
    public boolean hasScale() {
        return family != null && instance.matches(".*:\\d+");
    }

    /** Whether the solver ended with a right answer, to its own tolerance at least. */
    public boolean isFinished() {
        return seconds != null && (status.equals(OPTIMAL) || status.equals(APPROXIMATE) || status.equals(DONE));
    }

    /** Whether it also met the benchmark's tolerance. A command exits with 0 only then. */
    public boolean isCertified() {
        return isFinished() && !status.equals(APPROXIMATE);
    }

    /** Whether the solver could be put to the task at all. */
    public boolean wasEntered() {
        return !status.equals(UNAVAILABLE) && !status.equals(UNSUPPORTED);
    }

    /** The time of a finished run, less a peer's copying. */
    public OptionalDouble finishedSeconds() {
        return seconds != null && isFinished()
                ? OptionalDouble.of(seconds - Objects.requireNonNullElse(copySeconds, 0.0))
                : OptionalDouble.empty();
    }

    /** The one time that reports show: without a peer's copying, and also of a run that did not finish. */
    public @Nullable Double netSeconds() {
        return seconds == null ? null : seconds - Objects.requireNonNullElse(copySeconds, 0.0);
    }

    public boolean isOfSweep() {
        return workload != null && workload.startsWith(SWEEP);
    }

    /** A workload that also names a tolerance, so that rows which differ in it stay apart. */
    public static String naming(@Nullable String workload, String flag, double value) {
        String words = flag + " " + String.valueOf(value).replaceFirst("(\\.0)?E", "e");
        if (workload == null || workload.equals(PLAIN)) {
            return words;
        }
        if ((workload + " ").contains(words + " ")) {
            return workload;
        }
        int later = workload.indexOf(KKT_TOLERANCE);
        return later < 0
                ? workload + " " + words
                : workload.substring(0, later) + words + " " + workload.substring(later);
    }

    /** The time of each JVM. A record without rounds had one. */
    public List<Double> rounds() {
        return roundSeconds.isEmpty() && seconds != null ? List.of(seconds) : roundSeconds;
    }

    /** The time of each JVM, less a peer's copying. */
    public List<Double> netRounds() {
        double kept = Double.isNaN(copyShare()) ? 1 : 1 - copyShare();
        return rounds().stream().map(round -> kept * round).toList();
    }

    /** NaN where it was not measured. */
    public double copyShare() {
        return copySeconds == null || seconds == null ? Double.NaN : copySeconds / seconds;
    }

    /** Whether both rows are known to have been made from different files under the same names. */
    public boolean hasOtherDataThan(Row other) {
        return Stream.of(DATA, MANDATE)
                .filter(part -> fingerprint.containsKey(part) && other.fingerprint.containsKey(part))
                .anyMatch(part -> !Objects.equals(fingerprint.get(part), other.fingerprint.get(part)));
    }

    /** This finished row with one more round. A round that ends otherwise gives the row its status, but no time. */
    public Row plus(Row round) {
        if (!round.isFinished()) {
            return with(copy -> {
                copy.status = round.status;
                copy.note = "in round " + (rounds().size() + 1) + (round.note == null ? "" : " " + round.note);
                copy.allowance = round.allowance != null ? round.allowance : allowance;
            });
        }
        List<Double> all =
                Stream.concat(rounds().stream(), round.rounds().stream()).toList();
        double median = median(all);
        // Copying is measured once, as a share, which holds whatever the machine's pace.
        double share = Double.isNaN(copyShare()) ? round.copyShare() : copyShare();
        return with(copy -> {
            copy.status = round.status.equals(APPROXIMATE) ? APPROXIMATE : status;
            copy.seconds = median;
            copy.roundSeconds = all;
            copy.samples =
                    Stream.concat(samples.stream(), round.samples.stream()).toList();
            copy.copySeconds = share * median;
            copy.allowance = round.limitSeconds() > limitSeconds() ? round.allowance : allowance;
        });
    }

    /** The same answer as one round with other times. */
    public Row timed(double roundTime, List<Double> roundSamples) {
        return with(copy -> {
            copy.seconds = roundTime;
            copy.roundSeconds = List.of(roundTime);
            copy.samples = roundSamples;
        });
    }

    /** Up to 1.2.0 only a file's plain solve was in percent, and so was its objective. */
    Row withItsUnit() {
        boolean plain = family == null && workloadSuffix().isEmpty();
        return unit != null || periods == null
                ? this
                : with(copy -> {
                    copy.unit = plain ? PERCENT : FRACTION;
                    copy.objective = objective == null ? null : objective / (plain ? 100 : 1);
                });
    }

    /** NaN if it is not known. */
    public double limitSeconds() {
        return allowance == null ? Double.NaN : allowance.seconds();
    }

    /** A solver that used up its time was stopped by the limit, however good its answer. */
    public Row heldToLimit() {
        return seconds != null && isFinished() && seconds >= limitSeconds()
                ? with(copy -> copy.status = TIME_LIMIT)
                : this;
    }

    /** A row's fields, open to change. */
    public final class Draft {
        public @Nullable String family = Row.this.family;
        public @Nullable Integer periods = Row.this.periods;
        public @Nullable Integer assets = Row.this.assets;
        public @Nullable String workload = Row.this.workload;
        public @Nullable Long seed = Row.this.seed;
        public @Nullable String unit = Row.this.unit;
        public @Nullable Double radius = Row.this.radius;
        public @Nullable Double targetReturn = Row.this.targetReturn;
        public @Nullable Double tolerance = Row.this.tolerance;
        public @Nullable Double kktTolerance = Row.this.kktTolerance;
        public @Nullable Double otherLoad = Row.this.otherLoad;

        public boolean peer = Row.this.peer;
        public String status = Row.this.status;
        public @Nullable String note = Row.this.note;
        public @Nullable Double seconds = Row.this.seconds;
        public List<Double> roundSeconds = Row.this.roundSeconds;
        public List<Double> samples = Row.this.samples;
        public @Nullable Double copySeconds = Row.this.copySeconds;
        public @Nullable Long peakBytes = Row.this.peakBytes;
        public @Nullable Double passSeconds = Row.this.passSeconds;
        public @Nullable Double buildSeconds = Row.this.buildSeconds;
        public @Nullable Double yardstickSeconds = Row.this.yardstickSeconds;
        public @Nullable Long iterations = Row.this.iterations;
        public @Nullable Long innerIterations = Row.this.innerIterations;
        public @Nullable Long work = Row.this.work;
        public @Nullable Double objective = Row.this.objective;
        public @Nullable Double gap = Row.this.gap;
        public @Nullable Double kkt = Row.this.kkt;
        public List<List<Double>> trace = Row.this.trace;
        public @Nullable Allowance allowance = Row.this.allowance;
        public Map<String, String> fingerprint = Row.this.fingerprint;
    }

    public Row with(Consumer<Draft> change) {
        Draft copy = new Draft();
        change.accept(copy);
        return new Row(
                instance,
                copy.family,
                copy.periods,
                copy.assets,
                copy.workload,
                copy.seed,
                copy.unit,
                copy.radius,
                copy.targetReturn,
                copy.tolerance,
                copy.kktTolerance,
                solver,
                copy.peer,
                copy.status,
                copy.note,
                copy.seconds,
                copy.roundSeconds,
                copy.samples,
                copy.copySeconds,
                copy.peakBytes,
                copy.passSeconds,
                copy.buildSeconds,
                copy.yardstickSeconds,
                copy.otherLoad,
                copy.iterations,
                copy.innerIterations,
                copy.work,
                copy.objective,
                copy.gap,
                copy.kkt,
                copy.trace,
                copy.allowance,
                copy.fingerprint);
    }
}
