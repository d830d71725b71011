package io.semidev.data.internal.format;

import io.semidev.core.internal.Temporary;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Tells zip, gzip, xlsx and text apart by their first bytes, never by a file's name, and unwraps them. */
public final class Unpacker {
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\u00d0\u00cf\u0011\u00e0", "an old .xls or a password-protected workbook",
            "%PDF", "a PDF",
            "PAR1\u0015", "a Parquet file",
            "MATLAB 5", "a MATLAB file",
            "7z\u00bc\u00af", "a 7-Zip archive",
            "Rar!\u001a", "a RAR archive",
            "\u00fd7zXZ", "an xz archive",
            "BZh91AY", "a bzip2 archive",
            "(\u00b5/\u00fd", "a Zstandard archive");

    private static final int MAGIC_LENGTH = 8;

    private Unpacker() {}

    /** Reads a file or a named pipe. */
    public static <T> T read(Path file, Source source, TableReader<T> reader) {
        boolean seekable = Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault());
        return Opener.guarded(source, () -> {
            try (InputStream in = Opener.open(file, source)) {
                return read(in, seekable ? file : null, source, reader);
            }
        });
    }

    /** {@code file} is where the stream comes from, if that is a regular file. The stream is left open. */
    public static <T> T read(InputStream in, @Nullable Path file, Source source, TableReader<T> reader)
            throws IOException {
        CountingStream counted = new CountingStream(in, Long.MAX_VALUE, source);
        long size = file == null ? -1 : Files.size(file);
        return read(counted, file, source.measuredBy(() -> counted.shareOf(size)), 0, reader);
    }

    private static <T> T read(InputStream stream, @Nullable Path file, Source source, int depth, TableReader<T> reader)
            throws IOException {
        if (depth > Limits.NESTING) {
            throw source.error(ReadCode.NESTED_ARCHIVES, Limits.NESTING);
        }
        PushbackInputStream in = new PushbackInputStream(stream, MAGIC_LENGTH);
        byte[] first = in.readNBytes(MAGIC_LENGTH);
        in.unread(first);
        String magic = new String(first, StandardCharsets.ISO_8859_1);
        if (magic.startsWith("\u001f\u008b")) {
            return gzip(in, source, depth, reader);
        }
        if (magic.startsWith("PK\u0003\u0004") || magic.startsWith("PK\u0005\u0006")) {
            return file == null ? spooledZip(in, source, depth, reader) : zip(file, source, depth, reader);
        }
        for (Map.Entry<String, String> format : OTHER_FORMATS.entrySet()) {
            if (magic.startsWith(format.getKey())) {
                throw source.error(ReadCode.OTHER_FORMAT, format.getValue());
            }
        }
        return reader.read(CsvFile.rows(in, source));
    }

    private static <T> T gzip(InputStream in, Source source, int depth, TableReader<T> reader) throws IOException {
        try (GZIPInputStream gzip = new GZIPInputStream(in, 1 << 16)) {
            InputStream content = new CountingStream(gzip, source.limits().unpackedBytes(), source);
            T table = read(content, null, source, depth + 1, reader);
            // The checksum is tested at the end, which the table may stop short of.
            content.transferTo(OutputStream.nullOutputStream());
            return table;
        }
    }

    /** A zip keeps its directory at the end, so it needs a file. */
    private static <T> T spooledZip(InputStream in, Source source, int depth, TableReader<T> reader)
            throws IOException {
        try (Temporary spool = Temporary.of(() -> Files.createTempFile("semidev", ".zip"))) {
            try (OutputStream out = Files.newOutputStream(spool.path(), StandardOpenOption.WRITE)) {
                new CountingStream(in, source.limits().unpackedBytes(), source).transferTo(out);
            }
            return zip(spool.path(), source, depth, reader);
        }
    }

    private static <T> T zip(Path file, Source source, int depth, TableReader<T> reader) throws IOException {
        // Both code pages accept any byte, and only a name that is marked as Unicode reads the same in them.
        Set<String> inUnicode;
        try (ZipFile zip = new ZipFile(file.toFile(), Charset.forName("IBM437"))) {
            inUnicode = entries(zip).stream().map(ZipEntry::getName).collect(Collectors.toSet());
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> entries = entries(zip);
            if (entries.stream().mapToDouble(ZipEntry::getSize).sum()
                    > source.limits().unpackedBytes()) {
                throw CountingStream.tooLarge(source);
            }
            if (zip.getEntry("[Content_Types].xml") != null) {
                for (ZipEntry entry : entries) {
                    try (Member member = new Member(zip, entry, source)) {
                        member.verify();
                    }
                }
                return Workbook.read(zip, source.measuredBy(Source.UNMEASURED), reader);
            }
            if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
                throw source.error(ReadCode.OTHER_FORMAT, "an OpenDocument file");
            }
            return chosenMember(zip, likelyTables(entries), inUnicode, source, depth, reader);
        }
    }

    private static List<? extends ZipEntry> entries(ZipFile zip) throws ZipException {
        try {
            return zip.stream().filter(entry -> !entry.isDirectory()).toList();
        } catch (IllegalArgumentException e) {
            throw new ZipException("unreadable name of a file");
        }
    }

    /** Leaves out what archivers and publishers pack beside the data. */
    private static List<? extends ZipEntry> likelyTables(List<? extends ZipEntry> entries) {
        List<? extends ZipEntry> tables =
                entries.stream().filter(entry -> isLikelyTable(entry.getName())).toList();
        return tables.isEmpty()
                ? entries.stream().filter(entry -> !isHidden(entry.getName())).toList()
                : tables;
    }

    static boolean isLikelyTable(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        return Source.EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1))
                && name.contains(".")
                && !(name.startsWith("readme")
                        || name.startsWith("license")
                        || name.startsWith("licence")
                        || isHidden(path));
    }

    /** Left behind by macOS, editors and an open Excel. */
    private static boolean isHidden(String path) {
        String rooted = "/" + path.replace("../", "").replace("./", "");
        return rooted.startsWith("/__MACOSX/") || rooted.contains("/.") || rooted.contains("/~$");
    }

    private static <T> T chosenMember(
            ZipFile zip,
            List<? extends ZipEntry> entries,
            Set<String> inUnicode,
            Source source,
            int depth,
            TableReader<T> reader)
            throws IOException {
        if (entries.isEmpty()) {
            throw source.error(ReadCode.EMPTY_ARCHIVE);
        }
        if (entries.size() == 1) {
            return member(zip, entries.get(0), source, depth, reader);
        }
        List<String> names =
                DecodedText.fileNames(entries.stream().map(ZipEntry::getName).toList(), inUnicode, source);
        if (source.options().table().isEmpty()) {
            T joined = reader.join(
                    IntStream.range(0, names.size())
                            .mapToObj(i -> new Part<T>(
                                    source.inner("file", names.get(i)).name(),
                                    names.get(i),
                                    (part, partReader) -> member(zip, entries.get(i), part, depth, partReader)))
                            .toList(),
                    "file",
                    source);
            if (joined != null) {
                return joined;
            }
            source.warn(ReadCode.ONLY_FIRST_PART, "", TableChoice.list(names));
        }
        int chosen = TableChoice.among(names, source);
        return member(zip, entries.get(chosen), TableChoice.enter("file", names, chosen, source), depth, reader);
    }

    private static <T> T member(ZipFile zip, ZipEntry entry, Source source, int depth, TableReader<T> reader)
            throws IOException {
        try (Member member = new Member(zip, entry, source)) {
            T table = read(member.content, null, source.measuredBy(member::shareRead), depth + 1, reader);
            member.verify();
            return table;
        }
    }

    /** One file of a zip, with the tests of size and checksum that {@link ZipFile} leaves out. */
    private static final class Member implements AutoCloseable {
        private final ZipEntry entry;
        private final CheckedInputStream checked;
        private final CountingStream content;

        Member(ZipFile zip, ZipEntry entry, Source source) throws IOException {
            this.entry = entry;
            this.checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
            this.content = new CountingStream(checked, source.limits().unpackedBytes(), source);
        }

        double shareRead() {
            return content.shareOf(entry.getSize());
        }

        void verify() throws IOException {
            content.transferTo(OutputStream.nullOutputStream());
            if (checked.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
        }

        @Override
        public void close() throws IOException {
            checked.close();
        }
    }
}
