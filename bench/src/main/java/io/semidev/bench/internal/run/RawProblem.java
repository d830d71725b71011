package io.semidev.bench.internal.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.semidev.commands.SolverName;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.reference.Mps;
import io.semidev.reports.render.AtomicFiles;
import io.semidev.reports.render.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A problem as a folder that a program in any language can read in a few lines. */
public final class RawProblem {
    private static final String MPS = "problem.mps";

    /** The fields of problem.json. */
    private record Header(
            int periods,
            int assets,
            String model,
            String norm,
            double radius,
            @Nullable Double targetReturn,
            double maxWeight,
            double maxShort,
            double tolerance,
            int threads,
            @Nullable Double timeLimit,
            Map<String, Object> parameters,
            @Nullable String mps) {}

    private RawProblem() {}

    /** By their paths. A parameter that reads as a number is written as one. */
    public static Map<Path, AtomicFiles.Bytes> files(
            Path folder, Problem problem, List<String> assetNames, Settings settings, Map<String, String> parameters) {
        Sample sample = problem.sample();
        Map<String, Object> values = new LinkedHashMap<>();
        parameters.forEach((name, text) -> values.put(
                name, SolverName.number(text).<Object>map(Json::plain).orElse(text)));
        double maxShort = problem.constraints().maxShort();
        Header header = new Header(
                sample.periods(),
                sample.assets(),
                problem.model().name().toLowerCase(Locale.ROOT),
                problem.norm().name().toLowerCase(Locale.ROOT),
                problem.radius(),
                problem.returnFloor().isPresent() ? problem.returnFloor().getAsDouble() : null,
                // A problem's cap of 1 is none, and short positions let a weight pass it.
                problem.maxWeight() < 1 ? problem.maxWeight() : 1 + maxShort,
                maxShort,
                settings.tolerance(),
                settings.threads(),
                settings.timeLimit().map(limit -> limit.toNanos() / 1e9).orElse(null),
                values,
                needsMps(problem) ? MPS : null);
        Map<Path, AtomicFiles.Bytes> files = new LinkedHashMap<>();
        files.put(
                folder.resolve("problem.json"),
                out -> out.write(new ObjectMapper().writer(Json.layout()).writeValueAsBytes(header)));
        files.put(folder.resolve("returns.f64"), out -> writeReturns(sample, out));
        if (header.mps != null) {
            AtomicFiles.Content mps = out -> Mps.write(problem, assetNames, out);
            files.put(folder.resolve(MPS), mps.encoded());
        }
        return files;
    }

    /** Whether the fields of problem.json leave a part of it unsaid. */
    public static boolean needsMps(Problem problem) {
        return !problem.withNorm(Norm.MAX)
                        .withConstraints(problem.constraints().withMaxShort(0))
                        .isPlain()
                || problem.sample().internal().hasForecasts();
    }

    private static void writeReturns(Sample sample, OutputStream out) throws IOException {
        ByteBuffer column = ByteBuffer.allocate(Double.BYTES * sample.periods()).order(ByteOrder.LITTLE_ENDIAN);
        for (int asset = 0; asset < sample.assets(); asset++) {
            column.clear();
            for (int period = 0; period < sample.periods(); period++) {
                column.putDouble(sample.mean(asset) - sample.deviation(period, asset));
            }
            out.write(column.array());
        }
    }

    /** Fails in words for a user, unless the file holds that many finite numbers. */
    public static double[] readDoubles(Path file, int count) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no " + name);
        }
        if (Files.size(file) != (long) Double.BYTES * count) {
            throw new IOException(name + " has " + Files.size(file) + " bytes, and " + count + " doubles take "
                    + (long) Double.BYTES * count);
        }
        double[] values = new double[count];
        ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        for (int index = 0; index < count; index++) {
            if (!Double.isFinite(values[index])) {
                throw new IOException("number " + (index + 1) + " of " + name + " is " + values[index]);
            }
        }
        return values;
    }
}
