package io.semidev.bench.internal.run;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Digests of what files and class paths hold. A file is read again only when its size or date has changed. */
final class Digests {
    /** What a digest starts with, so that a message need not show it. */
    static final String MARK = "sha256:";

    /** Enough to rule out an accident, which is all that is asked. */
    private static final int BYTES = 8;

    private record Version(Path file, long size, FileTime modified) {}

    /** A jar's entries as one digest, and the jars that its manifest adds to the class path. */
    private record Jar(String digest, List<Path> named) {}

    private final Map<Version, String> files = new HashMap<>();
    private final Map<Version, Jar> jars = new HashMap<>();

    static String of(List<String> texts) {
        return hex(sha256().digest(String.join("\n", texts).getBytes(StandardCharsets.UTF_8)));
    }

    /** Of files and folders, wherever they lie. */
    String ofFiles(List<Path> places) {
        return of(places.stream()
                .map(place -> reading(place, () -> ofPlace(place, name -> true)))
                .toList());
    }

    /** Of the code alone: building the same sources again, under another commit or in another place, changes nothing. */
    String ofClassPath(String classPath) {
        return ofClassPath(classPath, true);
    }

    /** Of the other files in its folders, any of which the code may read. */
    String ofResources(String classPath) {
        return ofClassPath(classPath, false);
    }

    private String ofClassPath(String classPath, boolean code) {
        Deque<Path> due = Stream.of(classPath.split(File.pathSeparator, -1))
                .map(Path::of)
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<Path> seen = new HashSet<>();
        List<String> parts = new ArrayList<>();
        while (!due.isEmpty()) {
            Path entry = due.remove().toAbsolutePath().normalize();
            if (!seen.add(entry) || !Files.exists(entry)) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                parts.add(reading(entry, () -> ofPlace(entry, name -> name.endsWith(".class") == code)));
            } else if (code) {
                Jar jar = reading(entry, () -> jar(entry));
                parts.add(jar.digest);
                due.addAll(jar.named);
            }
        }
        return of(parts);
    }

    /** Hidden files and the folders of benchmark runs are left out, since a class path of "." holds both. */
    private String ofPlace(Path place, Predicate<String> counts) throws IOException {
        if (!Files.isDirectory(place)) {
            return Files.exists(place) ? ofFile(place) : "absent";
        }
        List<String> parts = new ArrayList<>();
        try (Stream<Path> children = Files.list(place)) {
            for (Path child : children.sorted().toList()) {
                String name = String.valueOf(child.getFileName());
                boolean ignored = name.startsWith(".")
                        || child.endsWith(ThisMachine.BUILD_FACTS)
                        || OutputFolder.isOne(child)
                        || (OutputFolder.isOne(place) && OutputFolder.isOutput(name));
                if (!ignored
                        && ((Files.isRegularFile(child) && counts.test(name))
                                || (Files.isDirectory(child) && !leadsBack(child, place)))) {
                    String digest = ofPlace(child, counts);
                    // A folder of runs alone must not count either.
                    if (!Files.isDirectory(child) || !digest.equals(of(List.of()))) {
                        parts.add(name + " " + digest);
                    }
                }
            }
        }
        return of(parts);
    }

    private static boolean leadsBack(Path link, Path folder) throws IOException {
        return Files.isSymbolicLink(link) && folder.toRealPath().startsWith(link.toRealPath());
    }

    private String ofFile(Path file) throws IOException {
        Version version = version(file);
        String digest = files.get(version);
        if (digest == null) {
            try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
                in.transferTo(OutputStream.nullOutputStream());
                digest = hex(in.getMessageDigest().digest());
            }
            files.put(version, digest);
        }
        return digest;
    }

    /** From the checksums in its index, so that the peers' 120 MB need not be unpacked. */
    private Jar jar(Path file) throws IOException {
        Version version = version(file);
        Jar known = jars.get(version);
        if (known != null) {
            return known;
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            String named =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            known = new Jar(
                    of(jar.stream()
                            .filter(entry ->
                                    !entry.isDirectory() && !entry.getName().equals(ThisMachine.BUILD_FACTS))
                            .map(entry -> entry.getName() + " " + entry.getSize() + " " + entry.getCrc())
                            .sorted()
                            .toList()),
                    Stream.ofNullable(named)
                            .flatMap(names -> Stream.of(names.strip().split(" +")))
                            .map(name -> Path.of(file.toUri().resolve(name)))
                            .toList());
        } catch (ZipException | IllegalArgumentException e) {
            // The JVM passes over what it cannot make sense of too.
            known = new Jar(ofFile(file), List.of());
        }
        jars.put(version, known);
        return known;
    }

    private static Version version(Path file) throws IOException {
        return new Version(file.toAbsolutePath(), Files.size(file), Files.getLastModifiedTime(file));
    }

    private interface Read<T> {
        T get() throws IOException;
    }

    private static <T> T reading(Path place, Read<T> read) {
        try {
            return read.get();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + place + " for its fingerprint: " + e.getMessage(), e);
        }
    }

    private static String hex(byte[] digest) {
        return MARK + HexFormat.of().formatHex(digest, 0, BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new LinkageError("every JVM has SHA-256", e);
        }
    }
}
