package io.semidev.data;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.internal.french.Downloader;
import io.semidev.data.internal.source.ReadCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Kenneth R. French's data library. A data set goes by one of the paper's {@linkplain #shortNames() short names} or by its
 * name in the library, such as {@code 49_Industry_Portfolios}. Immutable and safe to share between threads.
 */
public final class FrenchLibrary {
    private record DataSet(String shortName, String libraryName, List<String> otherFiles) {}

    private static final List<DataSet> PAPER = List.of(
            new DataSet("10MOM", "10_Portfolios_Prior_12_2", List.of()),
            new DataSet("25MEOP", "25_Portfolios_ME_OP_5x5", List.of()),
            new DataSet("6MEOP", "6_Portfolios_ME_OP_2x3", List.of()),
            new DataSet("100MEOP", "100_Portfolios_ME_OP_10x10", List.of("100_ME_OP_returns.csv")),
            new DataSet("25BEMEOP", "25_Portfolios_BEME_OP_5x5", List.of()),
            new DataSet("100MEINV", "100_Portfolios_ME_INV_10x10", List.of("100_ME_INV_returns.csv")));

    private static final String ZIP_SUFFIX = "_CSV.zip";

    /** A name becomes part of a URL and of a path, so it may hold nothing that either would interpret. */
    private static final Pattern LIBRARY_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,199}");

    /** A file at the top of the folder, in a subfolder, or unzipped into a folder of its own inside that. */
    private static final int SEARCH_DEPTH = 3;

    private static final FrenchLibrary DEFAULTS = new FrenchLibrary(
            URI.create("https://mba.tuck.dartmouth.edu/pages/faculty/ken.french/ftp/"), Duration.ofSeconds(30));

    private final URI baseUrl;
    private final Duration timeout;

    private FrenchLibrary(URI baseUrl, Duration timeout) {
        this.baseUrl = baseUrl;
        this.timeout = timeout;
    }

    /** The library at Dartmouth, with a time-out of 30 seconds. */
    public static FrenchLibrary defaults() {
        return DEFAULTS;
    }

    /**
     * A copy that downloads from another folder of {@code NAME_CSV.zip} files.
     *
     * @throws InputException unless {@code url} is an http or https URL of a folder
     */
    public FrenchLibrary withBaseUrl(String url) {
        Diagnostic problem = ReadCode.BAD_BASE_URL.of(url);
        URI parsed;
        try {
            parsed = URI.create(url.endsWith("/") ? url : url + "/");
        } catch (IllegalArgumentException e) {
            throw InputException.of(problem, e);
        }
        boolean web = "http".equalsIgnoreCase(parsed.getScheme()) || "https".equalsIgnoreCase(parsed.getScheme());
        if (!web
                || parsed.getHost() == null
                || parsed.getPort() > 0xffff
                || parsed.getQuery() != null
                || parsed.getFragment() != null) {
            throw InputException.of(problem);
        }
        return new FrenchLibrary(parsed, timeout);
    }

    /**
     * A copy that waits this long for a connection and for each further piece of a file, and twenty times as long for all
     * of it.
     *
     * @throws IllegalArgumentException unless {@code timeout} is between a millisecond and a day
     */
    public FrenchLibrary withTimeout(Duration timeout) {
        if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(Duration.ofDays(1)) > 0) {
            throw ReadCode.BAD_TIMEOUT.refuse(timeout);
        }
        return new FrenchLibrary(baseUrl, timeout);
    }

    public URI baseUrl() {
        return baseUrl;
    }

    /** The paper's six data sets, in its order. */
    public static List<String> shortNames() {
        return PAPER.stream().map(DataSet::shortName).toList();
    }

    /**
     * Saves a data set in {@code folder}, which is created if need be, as {@code NAME_CSV.zip}, and its checksum beside it as
     * {@code NAME_CSV.zip.sha256}. An earlier copy is replaced only by a complete, valid zip, and in one step.
     * {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY} in the environment are obeyed.
     *
     * @throws InputException if the name is not valid, the server does not deliver the zip, or the folder cannot be written
     */
    public Download download(String name, Path folder) {
        String fileName = dataSet(name).libraryName() + ZIP_SUFFIX;
        return new Downloader(baseUrl.resolve(fileName), timeout, System.getenv()).saveAs(folder.resolve(fileName));
    }

    /**
     * Finds a data set in a folder or its subfolders: the zip as downloaded, else the CSV from inside it, else (for 100MEOP
     * and 100MEINV) {@code 100_ME_OP_returns.csv} or {@code 100_ME_INV_returns.csv}. Case does not matter.
     *
     * @throws InputException if the name is not valid, or {@code folder} is not a folder that can be listed
     */
    public static Optional<Path> find(String name, Path folder) {
        DataSet dataSet = dataSet(name);
        List<String> fileNames =
                new ArrayList<>(List.of(dataSet.libraryName() + ZIP_SUFFIX, dataSet.libraryName() + ".csv"));
        fileNames.addAll(dataSet.otherFiles());
        List<Path> files = filesIn(folder);
        return fileNames.stream()
                .flatMap(wanted ->
                        files.stream().filter(file -> wanted.equalsIgnoreCase(String.valueOf(file.getFileName()))))
                .findFirst();
    }

    /** Nearest first, and in a fixed order. */
    private static List<Path> filesIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw InputException.of(ReadCode.BAD_FRENCH_FOLDER.of("").at(folder));
        }
        try (Stream<Path> paths = Files.walk(folder, SEARCH_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile)
                    .sorted(Comparator.comparingInt(Path::getNameCount).thenComparing(Path::toString))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw InputException.of(
                    ReadCode.BAD_FRENCH_FOLDER
                            .of(String.valueOf(e.getMessage()))
                            .at(folder),
                    e);
        }
    }

    private static DataSet dataSet(String name) {
        String bare = name.replaceFirst("(?i)(_CSV)?(\\.zip|\\.csv)?$", "");
        for (DataSet known : PAPER) {
            if (known.shortName().equals(bare.toUpperCase(Locale.ROOT))
                    || known.libraryName().equalsIgnoreCase(bare)) {
                return known;
            }
        }
        if (!LIBRARY_NAME.matcher(bare).matches()) {
            throw InputException.of(ReadCode.BAD_DATA_SET.of(name, shortNames()));
        }
        return new DataSet(bare, bare, List.of());
    }

    /**
     * A file that {@link #download} saved.
     *
     * @param sha256 in lower-case hexadecimal. French revises past values, so this identifies the edition
     */
    public record Download(Path file, long bytes, String sha256) {}
}
