package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Json;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The rows as JMH's {@code -rf json} would write them. Each round is a fork with one value, its median less a peer's
 * copying. JMH has no way to write a failure, and a row that vanished would raise no alarm, so it scores its time limit.
 */
final class JmhFormat {
    /** The level of JMH's own intervals. */
    private static final double CONFIDENCE = 0.999;

    private static final double[] PERCENTILES = {0, 50, 90, 95, 99, 99.9, 99.99, 99.999, 99.9999, 100};

    /** JMH Visualizer joins a row's name and parameters with spaces and equals signs, and splits them there again. */
    private static final Pattern PARAMETER_SEPARATORS = Pattern.compile("[\\s=]");

    /** It also splits the name at its dots, into a class and a method. */
    private static final Pattern METHOD_SEPARATORS = Pattern.compile("[\\s=.]");

    private JmhFormat() {}

    static String of(List<Results> parts) {
        String version = parts.stream()
                .flatMap(part -> Stream.ofNullable(part.machine().libraries()))
                .flatMap(libraries -> Stream.ofNullable(libraries.get("jmh")))
                .findFirst()
                .orElse("unknown");
        Runs runs = new Runs(parts);
        Map<String, String> solvers = words(runs.solvers(), METHOD_SEPARATORS);
        Map<String, String> instances = words(runs.instances(), PARAMETER_SEPARATORS);
        return Json.pretty(runs.all().stream()
                .filter(Row::wasEntered)
                .map(row -> {
                    List<Double> rounds = row.isFinished() ? row.netRounds() : List.of(runs.charge(row));
                    Map<String, Object> json = new LinkedHashMap<>();
                    json.put("jmhVersion", version);
                    json.put("benchmark", "io.semidev.Solvers." + solvers.get(row.solver()));
                    json.put("mode", "avgt");
                    json.put("threads", 1);
                    json.put("forks", rounds.size());
                    json.put("measurementIterations", 1);
                    json.put("params", Map.of("instance", Objects.requireNonNull(instances.get(row.label()))));
                    json.put("primaryMetric", metric(rounds));
                    json.put("secondaryMetrics", Map.of());
                    json.put("status", row.status());
                    return json;
                })
                .toList());
    }

    /** A word of its own for each name, with none of the characters at which a viewer would split it. */
    private static Map<String, String> words(List<String> names, Pattern separators) {
        Map<String, String> words = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            String word = separators.matcher(name).replaceAll("_");
            while (!taken.add(word)) {
                word += "_";
            }
            words.put(name, word);
        }
        return words;
    }

    private static Map<String, Object> metric(List<Double> rounds) {
        double[] millis = rounds.stream().mapToDouble(seconds -> 1000 * seconds).toArray();
        double mean = StatUtils.mean(millis);
        double error = millis.length <= 2
                ? Double.NaN
                : Math.sqrt(StatUtils.variance(millis) / millis.length)
                        * new TDistribution(null, millis.length - 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
        Map<String, Object> percentiles = new LinkedHashMap<>();
        for (double level : PERCENTILES) {
            percentiles.put(
                    String.valueOf(level), level == 0 ? StatUtils.min(millis) : StatUtils.percentile(millis, level));
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("score", mean);
        json.put("scoreError", number(error));
        json.put("scoreConfidence", List.of(number(mean - error), number(mean + error)));
        json.put("scorePercentiles", percentiles);
        json.put("scoreUnit", "ms/op");
        json.put("rawData", Arrays.stream(millis).mapToObj(List::of).toList());
        return json;
    }

    private static Object number(double value) {
        return Double.isNaN(value) ? "NaN" : value;
    }
}
