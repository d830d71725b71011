package io.semidev.reports.render;

import io.semidev.reports.internal.ReportCode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A folder of reports, in which only what semidev wrote may be replaced. A hidden list has each such file with its report and its
 * checksum, so a file that the user has edited since counts as the user's.
 */
public final class ReportFolder {
    private static final String LIST = ".semidev-files";

    /** A name in the list is a file of this folder or of a subfolder, whoever has edited the list. */
    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64}) (\\S+) ((?:[\\w-]+/)?\\w[\\w.-]*)");

    private record Entry(String checksum, String report) {}

    private ReportFolder() {}

    /**
     * Writes all of a report's files or none, and removes those of its last run that it has no more.
     *
     * @param report one word that tells it from the other reports in the folder
     */
    public static void write(Path folder, String report, Map<String, String> texts) {
        try {
            Map<String, Entry> listed = read(folder);
            Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
            for (Map.Entry<String, String> text : texts.entrySet()) {
                Path file = folder.resolve(text.getKey());
                Entry next = new Entry(checksum(text.getValue().getBytes(StandardCharsets.UTF_8)), report);
                if (Files.isRegularFile(file) && !holds(file, listed.get(text.getKey())) && !holds(file, next)) {
                    throw ReportCode.FILE_IS_NOT_OURS.refuse(file);
                }
                listed.put(text.getKey(), next);
                files.put(file, out -> out.write(text.getValue()));
            }
            Map<String, Entry> outdated = new TreeMap<>(listed);
            outdated.entrySet()
                    .removeIf(file -> texts.containsKey(file.getKey())
                            || !file.getValue().report.equals(report));
            listed.keySet().removeAll(outdated.keySet());
            files.put(folder.resolve(LIST), out -> {
                for (Map.Entry<String, Entry> file : listed.entrySet()) {
                    out.write(file.getValue().checksum + " " + file.getValue().report + " " + file.getKey() + "\n");
                }
            });
            AtomicFiles.writeAll(files);
            for (Map.Entry<String, Entry> file : outdated.entrySet()) {
                if (holds(folder.resolve(file.getKey()), file.getValue())) {
                    Files.delete(folder.resolve(file.getKey()));
                }
            }
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(folder, e);
        }
    }

    /** Refuses before long work what {@link #write} would refuse after it. */
    public static void requireRoomFor(Path folder, Collection<String> names) {
        try {
            Map<String, Entry> listed = read(folder);
            for (String name : names) {
                if (Files.isRegularFile(folder.resolve(name)) && !holds(folder.resolve(name), listed.get(name))) {
                    throw ReportCode.FILE_IS_NOT_OURS.refuse(folder.resolve(name));
                }
            }
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(folder, e);
        }
    }

    private static Map<String, Entry> read(Path folder) throws IOException {
        Map<String, Entry> listed = new TreeMap<>();
        if (Files.isRegularFile(folder.resolve(LIST))) {
            for (String line : Files.readAllLines(folder.resolve(LIST), StandardCharsets.ISO_8859_1)) {
                Matcher parts = LINE.matcher(line);
                if (parts.matches()) {
                    listed.put(parts.group(3), new Entry(parts.group(1), parts.group(2)));
                }
            }
        }
        return listed;
    }

    private static boolean holds(Path file, @Nullable Entry entry) throws IOException {
        return entry != null && Files.isRegularFile(file) && entry.checksum.equals(checksum(Files.readAllBytes(file)));
    }

    public static String checksum(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
