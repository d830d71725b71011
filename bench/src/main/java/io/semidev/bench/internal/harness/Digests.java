package io.semidev.bench.internal.harness;

import io.semidev.reports.render.ReportFolder;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Hashes of files, folders and class paths. A file is read again only when its size or date has changed. */
final class Digests {
    /** What a digest starts with, so that a message need not show it. */
    static final String MARK = "sha256:";

    /** Enough to rule out an accident, which is all that is asked. */
    private static final int DIGITS = 16;

    private record Version(Path file, long size, long modified) {}

    private final Map<Version, String> known = new HashMap<>();

    static String of(List<String> texts) {
        return MARK
                + ReportFolder.checksum(String.join("\n", texts).getBytes(StandardCharsets.UTF_8))
                        .substring(0, DIGITS);
    }

    /** Of files and folders, wherever they lie. */
    String ofFiles(List<Path> places) {
        return of(places.stream().flatMap(place -> hashes(place, file -> true)).toList());
    }

    /** Of the jars and classes; or of the other files in its folders, any of which the code may read. */
    String ofClassPath(String classPath, boolean code) {
        return of(Stream.of(classPath.split(File.pathSeparator, -1))
                .map(Path::of)
                .flatMap(entry -> Stream.concat(Stream.of(entry), namedBy(entry)))
                .flatMap(entry -> Files.isDirectory(entry)
                        ? hashes(entry, file -> file.toString().endsWith(".class") == code)
                        : code ? checksums(entry).stream() : Stream.empty())
                .toList());
    }

    /** A jar lists its files with their checksums, which spares reading it. What is no jar holds no code. */
    private static List<String> checksums(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return jar.stream()
                    .map(entry -> entry.getName() + " " + entry.getCrc())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** What a jar's manifest adds to the class path. */
    private static Stream<Path> namedBy(Path entry) {
        try (JarFile jar = new JarFile(entry.toFile(), false)) {
            return Stream.ofNullable(jar.getManifest())
                    .flatMap(manifest ->
                            Stream.ofNullable(manifest.getMainAttributes().getValue("Class-Path")))
                    .flatMap(names -> Stream.of(names.strip().split(" +")))
                    .map(name -> Path.of(entry.toUri().resolve(name)));
        } catch (IOException | IllegalArgumentException e) {
            return Stream.empty();
        }
    }

    /** Hidden files and those of benchmark runs are left out, since a class path of "." holds both. */
    private Stream<String> hashes(Path place, Predicate<Path> counts) {
        if (!Files.isDirectory(place)) {
            return Stream.of(place).filter(Files::isRegularFile).filter(counts).map(this::hash);
        }
        return Stream.ofNullable(place.toAbsolutePath().toFile().list())
                .flatMap(Stream::of)
                .sorted()
                .filter(name -> !name.startsWith(".") && !(OutputFolder.isOne(place) && OutputFolder.isOutput(name)))
                .map(place::resolve)
                .filter(child -> !OutputFolder.isOne(child) && !leadsBack(child, place))
                .flatMap(child -> hashes(child, counts).map(hash -> child.getFileName() + " " + hash));
    }

    private static boolean leadsBack(Path link, Path folder) {
        try {
            return Files.isSymbolicLink(link) && folder.toRealPath().startsWith(link.toRealPath());
        } catch (IOException e) {
            return true;
        }
    }

    private String hash(Path file) {
        return known.computeIfAbsent(
                new Version(file, file.toFile().length(), file.toFile().lastModified()), version -> {
                    try (DigestInputStream in =
                            new DigestInputStream(Files.newInputStream(file), ReportFolder.sha256())) {
                        in.transferTo(OutputStream.nullOutputStream());
                        return MARK
                                + HexFormat.of()
                                        .formatHex(in.getMessageDigest().digest())
                                        .substring(0, DIGITS);
                    } catch (IOException e) {
                        throw new UncheckedIOException(
                                "cannot read " + file + " for its fingerprint: " + e.getMessage(), e);
                    }
                });
    }
}
