package io.semidev.data.internal.french;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.internal.Temporary;
import io.semidev.data.FrenchLibrary;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Downloads one zip, and checks it before it replaces an earlier copy. */
public final class Downloader {
    /** The largest files of French's library, the daily ones, are tens of megabytes. */
    private static final long MAX_BYTES = 1L << 30;

    /** Bounds the whole transfer, so that a server that trickles bytes cannot hold it open for ever. */
    private static final int TIMEOUTS_PER_FILE = 20;

    private static final int POLLS_PER_TIMEOUT = 100;

    private static final Diagnostic BY_HAND = ReadCode.BY_HAND.of();

    private final URI url;
    private final Source source;
    private final Duration timeout;
    private final Proxies proxies;

    /** {@code environment} may name a proxy. */
    public Downloader(URI url, Duration timeout, Map<String, String> environment) {
        this.proxies = new Proxies(environment);
        this.url = url;
        this.source = Source.of(url.toString(), ReadOptions.defaults(), Limits.defaults());
        this.timeout = timeout;
    }

    public FrenchLibrary.Download saveAs(Path file) {
        Path path = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try (Temporary part = Temporary.of(() -> {
            Files.createDirectories(path.toAbsolutePath().getParent());
            return Files.createFile(path);
        })) {
            checkStatus(transferTo(part.path()));
            checkZip(path);
            FrenchLibrary.Download saved = new FrenchLibrary.Download(file, Files.size(path), sha256(path));
            Temporary.uninterrupted(() -> {
                Files.move(path, file, StandardCopyOption.ATOMIC_MOVE);
                // The format of sha256sum, so that `sha256sum -c` checks it.
                Files.writeString(path, saved.sha256() + "  " + file.getFileName() + "\n");
                return Files.move(
                        path, file.resolveSibling(file.getFileName() + ".sha256"), StandardCopyOption.ATOMIC_MOVE);
            });
            return saved;
        } catch (IOException e) {
            throw InputException.of(ReadCode.UNWRITABLE_DOWNLOAD.of().at(file), e);
        }
    }

    /** The client has no time-out for a body that stalls, so the growth of the file is watched. */
    private HttpResponse<Path> transferTo(Path part) throws IOException {
        Future<HttpResponse<Path>> response = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .proxy(proxies)
                .build()
                .sendAsync(
                        HttpRequest.newBuilder(url)
                                .header("User-Agent", "semidev")
                                .build(),
                        HttpResponse.BodyHandlers.ofFile(part, StandardOpenOption.WRITE));
        try {
            long received = 0;
            for (int polls = 1, silent = 0;
                    silent < POLLS_PER_TIMEOUT && polls <= TIMEOUTS_PER_FILE * POLLS_PER_TIMEOUT;
                    polls++) {
                try {
                    return response.get(timeout.toNanos() / POLLS_PER_TIMEOUT, TimeUnit.NANOSECONDS);
                } catch (TimeoutException stillRunning) {
                    silent = Files.size(part) > received ? 0 : silent + 1;
                    received = Files.size(part);
                }
                if (received > MAX_BYTES) {
                    throw source.error(ReadCode.DOWNLOAD_TOO_LARGE);
                }
            }
            throw source.error(ReadCode.DOWNLOAD_TIMED_OUT, BY_HAND);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw cause instanceof InputException ours
                    ? ours
                    : source.error(cause, ReadCode.DOWNLOAD_FAILED, cause.toString(), BY_HAND);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw source.error(e, ReadCode.DOWNLOAD_FAILED, e.toString(), BY_HAND);
        } finally {
            response.cancel(true);
        }
    }

    private void checkStatus(HttpResponse<Path> response) {
        int status = response.statusCode();
        switch (status) {
            case 200 -> {}
            case 301, 302, 303, 307, 308 ->
                throw source.error(
                        ReadCode.DOWNLOAD_MOVED,
                        status,
                        response.headers().firstValue("Location").orElse(""));
            case 401, 403, 407 -> throw source.error(ReadCode.DOWNLOAD_REFUSED, status, BY_HAND);
            case 404, 410 -> throw source.error(ReadCode.DOWNLOAD_NOT_FOUND, status, FrenchLibrary.shortNames());
            default -> throw source.error(ReadCode.SERVER_ERROR, status, BY_HAND);
        }
    }

    private void checkZip(Path part) throws IOException {
        try (InputStream in = Files.newInputStream(part)) {
            String start = new String(in.readNBytes(256), StandardCharsets.UTF_8);
            if (!start.startsWith("PK")) {
                throw source.error(
                        ReadCode.DOWNLOAD_NOT_ZIP, Text.trim(start).startsWith("<"), Text.trim(start), BY_HAND);
            }
        }
        // ZipFile checks the directory at the end, and ZipInputStream the checksum of each file.
        try (ZipFile directory = new ZipFile(part.toFile(), StandardCharsets.ISO_8859_1);
                ZipInputStream zip = new ZipInputStream(Files.newInputStream(part), StandardCharsets.ISO_8859_1)) {
            if (directory.size() == 0) {
                throw source.error(ReadCode.DOWNLOAD_DAMAGED, true, BY_HAND);
            }
            while (zip.getNextEntry() != null) {
                zip.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw source.error(e, ReadCode.DOWNLOAD_DAMAGED, false, BY_HAND);
        }
    }

    private static String sha256(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java platform has SHA-256", e);
        }
    }
}
