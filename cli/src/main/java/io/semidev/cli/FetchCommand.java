package io.semidev.cli;

import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.Converters;
import io.semidev.core.diagnostic.Printable;
import io.semidev.core.internal.Temporary;
import io.semidev.data.FrenchLibrary;
import io.semidev.reports.render.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code semidev fetch}. */
@Command(
        name = "fetch",
        description = "Download files from Kenneth French's data library.",
        footer = {
            "  semidev fetch 25MEOP 49_Industry_Portfolios",
            "  semidev fetch 10MOM 25MEOP 6MEOP 100MEOP 25BEMEOP 100MEINV --out french"
        })
final class FetchCommand extends BaseCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "NAME",
            description = "One of the paper's six short names, or any name in the library.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Default: the current folder.")
    private Path out = Path.of(".");

    @Option(names = "--base-url", paramLabel = "URL", description = "A mirror of the library.")
    private @Nullable String baseUrl;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "How long to wait for the server.")
    private @Nullable Duration timeLimit;

    @Override
    public Integer call() throws IOException {
        FrenchLibrary library = baseUrl == null
                ? FrenchLibrary.defaults()
                : FrenchLibrary.defaults().withBaseUrl(baseUrl);
        library = timeLimit == null ? library : library.withTimeout(timeLimit);
        for (String name : names) {
            fetch(library, name);
        }
        return Commands.DONE;
    }

    /** The zip and its checksum arrive together or not at all. */
    private void fetch(FrenchLibrary library, String name) throws IOException {
        try (Temporary folder = Temporary.of(() -> Files.createTempDirectory("semidev-fetch"))) {
            FrenchLibrary.Download download = library.download(name, folder.path());
            String zip = String.valueOf(download.file().getFileName());
            Map<Path, AtomicFiles.Bytes> files = new LinkedHashMap<>();
            for (String file : List.of(zip, zip + ".sha256")) {
                files.put(out.resolve(file), bytes -> Files.copy(folder.path().resolve(file), bytes));
            }
            AtomicFiles.writeBytes(files);
            print(download.sha256() + "  " + Printable.of(out.resolve(zip).toString()) + "\n");
        }
    }
}
