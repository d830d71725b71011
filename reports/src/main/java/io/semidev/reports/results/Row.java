package io.semidev.reports.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * One solver on one instance. Figures are null where the run produced none.
 *
 * @param family of a generated instance, and null for a file
 * @param workload what was asked of the solver; null in records of 1.0.0, which knew only {@link #PLAIN}
 * @param seed of a generated instance, where it is not the seed of the run
 * @param unit in which the solver got a file's returns; null for a generated instance, and in records up to 1.2.0
 * @param peer whether the solver is a third party's
 * @param seconds the median of the rounds
 * @param roundSeconds each JVM's median; empty in records of 1.0.0
 * @param samples of all the rounds
 * @param copySeconds the part of a peer's time that goes into handing the model to its engine
 * @param peakBytes the most resident memory of the process up to its first answer
 * @param buildSeconds a peer's model building, which is outside the samples
 * @param yardstickSeconds a fixed loop that uses none of this project's code, timed beside the samples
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

    /** The time of each JVM. A record without rounds had one. */
    public List<Double> rounds() {
        return roundSeconds.isEmpty() && seconds != null ? List.of(seconds) : roundSeconds;
    }

    /** That time in passes over the data. */
    public OptionalDouble passes() {
        return passSeconds != null && finishedSeconds().isPresent()
                ? OptionalDouble.of(finishedSeconds().getAsDouble() / passSeconds)
                : OptionalDouble.empty();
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
            return changed(copy -> {
                copy.status = round.status;
                copy.note = "in round " + (rounds().size() + 1) + (round.note == null ? "" : " " + round.note);
                copy.allowance = round.allowance != null ? round.allowance : allowance;
            });
        }
        List<Double> all =
                Stream.concat(rounds().stream(), round.rounds().stream()).toList();
        double median = StatUtils.percentile(
                all.stream().mapToDouble(Double::doubleValue).toArray(), 50);
        // Copying is measured once, as a share, which holds whatever the machine's pace.
        double share = Double.isNaN(copyShare()) ? round.copyShare() : copyShare();
        return changed(copy -> {
            copy.status = round.status.equals(APPROXIMATE) ? APPROXIMATE : status;
            copy.seconds = median;
            copy.roundSeconds = all;
            copy.samples =
                    Stream.concat(samples.stream(), round.samples.stream()).toList();
            copy.copySeconds = Double.isNaN(share) ? null : share * median;
            copy.allowance = round.limitSeconds() > limitSeconds() ? round.allowance : allowance;
        });
    }

    /** The same answer as one round with other times. */
    public Row timed(double roundTime, List<Double> roundSamples) {
        return changed(copy -> {
            copy.seconds = roundTime;
            copy.roundSeconds = List.of(roundTime);
            copy.samples = roundSamples;
        });
    }

    /** With all its times multiplied. */
    public Row scaled(double factor) {
        return changed(copy -> {
            copy.seconds = seconds == null ? null : factor * seconds;
            copy.roundSeconds = roundSeconds.stream().map(time -> factor * time).toList();
            copy.samples = samples.stream().map(time -> factor * time).toList();
        });
    }

    /** Up to 1.2.0 only a file's plain solve was in percent, and so was its objective. */
    Row withItsUnit() {
        boolean plain = workloadSuffix().isEmpty();
        return unit != null || family != null || periods == null
                ? this
                : changed(copy -> {
                    copy.unit = plain ? PERCENT : FRACTION;
                    copy.objective = objective == null ? null : objective / (plain ? 100 : 1);
                });
    }

    /** With other words for the two texts that may name files. */
    public Row reworded(@Nullable String otherWorkload, UnaryOperator<String> otherNote) {
        return changed(copy -> {
            copy.workload = otherWorkload;
            copy.note = note == null ? null : otherNote.apply(note);
        });
    }

    /** NaN if it is not known. */
    public double limitSeconds() {
        return allowance == null ? Double.NaN : allowance.seconds();
    }

    /** A solver that used up its time was stopped by the limit, however good its answer. */
    public Row heldToLimit() {
        return seconds != null && isFinished() && seconds >= limitSeconds()
                ? changed(copy -> copy.status = TIME_LIMIT)
                : this;
    }

    public Row under(Allowance given, Map<String, String> print) {
        return changed(copy -> {
            copy.allowance = given;
            copy.fingerprint = print;
        });
    }

    Row seeded(@Nullable Long other) {
        return changed(copy -> copy.seed = other);
    }

    /** With the share of copying that was measured on another row. */
    public Row copyingAs(Row other) {
        return changed(copy -> {
            copy.note = "its copying is taken as the share on " + other.label();
            copy.copySeconds = seconds == null ? null : other.copyShare() * seconds;
        });
    }

    /** The fields that can change once a row has been measured. */
    private final class Copy {
        @Nullable
        Long seed = Row.this.seed;

        @Nullable
        String workload = Row.this.workload;

        @Nullable
        String unit = Row.this.unit;

        @Nullable
        Double objective = Row.this.objective;

        String status = Row.this.status;

        @Nullable
        String note = Row.this.note;

        @Nullable
        Double seconds = Row.this.seconds;

        List<Double> roundSeconds = Row.this.roundSeconds;
        List<Double> samples = Row.this.samples;

        @Nullable
        Double copySeconds = Row.this.copySeconds;

        @Nullable
        Allowance allowance = Row.this.allowance;

        Map<String, String> fingerprint = Row.this.fingerprint;
    }

    private Row changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Row(
                instance,
                family,
                periods,
                assets,
                copy.workload,
                copy.seed,
                copy.unit,
                solver,
                peer,
                copy.status,
                copy.note,
                copy.seconds,
                copy.roundSeconds,
                copy.samples,
                copy.copySeconds,
                peakBytes,
                passSeconds,
                buildSeconds,
                yardstickSeconds,
                iterations,
                innerIterations,
                work,
                copy.objective,
                gap,
                kkt,
                trace,
                copy.allowance,
                copy.fingerprint);
    }
}
