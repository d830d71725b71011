package io.semidev.reports.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.semidev.core.diagnostic.BadArgumentException;
import io.semidev.reports.internal.ReportCode;
import io.semidev.reports.render.AtomicFiles;
import io.semidev.reports.render.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Reads and writes results.json. */
public final class ResultsFile {
    public static final String NAME = "results.json";

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    private ResultsFile() {}

    /**
     * Reads a results file, or the one in a folder.
     *
     * @throws IllegalArgumentException if it is missing, damaged or from a later release
     */
    public static Results read(Path place) {
        Path file = Files.isDirectory(place) ? place.resolve(NAME) : place;
        if (!Files.exists(file)) {
            throw ReportCode.NO_RECORD.refuse(file);
        }
        try {
            JsonNode tree = MAPPER.readTree(file.toFile());
            int format = tree.path("format").asInt(0);
            if (format > Results.FORMAT) {
                throw ReportCode.LATER_RECORD.refuse(file, format);
            }
            if (format < 1
                    || !tree.path("machine").isObject()
                    || !tree.path("runs").isArray()) {
                throw ReportCode.NOT_A_RECORD.refuse(file);
            }
            return MAPPER.treeToValue(tree, Results.class).withShortPaths();
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            throw new BadArgumentException(
                    ReportCode.DAMAGED_RECORD.of(file, line, String.valueOf(e.getOriginalMessage())), e);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    public static void write(Path file, Results results) {
        AtomicFiles.write(file, out -> out.write(MAPPER.writer(Json.layout()).writeValueAsString(results) + "\n"));
    }

    /** Copies results.json to results-1.json, or to the next number that is free, and returns the copy. */
    public static Path copyAside(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.json$", "");
        Path copy = Stream.iterate(1, number -> number + 1)
                .map(number -> file.resolveSibling(stem + "-" + number + ".json"))
                .filter(name -> !Files.exists(name, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        AtomicFiles.write(copy, out -> out.write(Files.readString(file)));
        return copy;
    }

    /** A record on one line, for passing between processes. */
    public static String toLine(Object record) {
        try {
            return MAPPER.writeValueAsString(record);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T fromLine(String line, Class<T> type) {
        try {
            return MAPPER.readValue(line, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A record from some of its fields, as if a file held only those. */
    static <T> T convert(Map<String, ?> fields, Class<T> type) {
        return MAPPER.convertValue(fields, type);
    }
}
