package io.semidev.data.internal.french;

import io.semidev.core.Diagnostic;
import io.semidev.core.internal.Temporary;
import io.semidev.data.FrenchLibrary;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Downloads one zip. It uses {@link HttpURLConnection} because the newer client cannot time out a body that stalls. */
public final class Downloader {
    /** The largest files of French's library, the daily ones, are tens of megabytes. */
    private static final long MAX_BYTES = 1L << 30;

    /** Bounds the whole transfer, so that a server that trickles bytes cannot hold it open for ever. */
    private static final int TIMEOUTS_PER_FILE = 20;

    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** As many as browsers follow. */
    private static final int MOST_REDIRECTS = 20;

    private static final Diagnostic BY_HAND = ReadCode.BY_HAND.of();

    public record Saved(long bytes, String sha256) {}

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

    public Saved saveAs(Path file) {
        Path part = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            // Nothing may appear in a folder that the end of the JVM is clearing.
            Temporary.uninterrupted(
                    () -> Files.createDirectories(part.toAbsolutePath().getParent()));
            try {
                String sha256 = transferTo(part);
                checkZip(part);
                long bytes = Files.size(part);
                Temporary.uninterrupted(() -> {
                    Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
                    // The format of sha256sum, so that `sha256sum -c` checks it.
                    Files.writeString(part, sha256 + "  " + file.getFileName() + "\n");
                    return Files.move(
                            part, file.resolveSibling(file.getFileName() + ".sha256"), StandardCopyOption.ATOMIC_MOVE);
                });
                return new Saved(bytes, sha256);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (FileSystemException e) {
            throw Source.of(file.toString(), ReadOptions.defaults(), Limits.defaults())
                    .error(e, ReadCode.UNWRITABLE_DOWNLOAD);
        } catch (SocketTimeoutException e) {
            throw source.error(e, ReadCode.DOWNLOAD_TIMED_OUT, BY_HAND);
        } catch (IOException e) {
            throw source.error(
                    e, ReadCode.DOWNLOAD_FAILED, e.getClass().getSimpleName(), String.valueOf(e.getMessage()), BY_HAND);
        }
    }

    /** Returns the SHA-256 of what it wrote. */
    private String transferTo(Path part) throws IOException {

        long deadline =
                System.nanoTime() + timeout.multipliedBy(TIMEOUTS_PER_FILE).toNanos();
        MessageDigest digest = sha256();
        HttpURLConnection connection = connect();
        try (OutputStream out =
                Temporary.uninterrupted(() -> Files.newOutputStream(part, StandardOpenOption.CREATE_NEW))) {
            checkStatus(connection);
            InputStream in = connection.getInputStream();
            byte[] buffer = new byte[1 << 16];
            long received = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                received += count;
                if (received > MAX_BYTES) {
                    throw source.error(ReadCode.DOWNLOAD_TOO_LARGE);
                }
                if (System.nanoTime() - deadline > 0) {
                    throw new SocketTimeoutException("the whole transfer took too long");
                }
                digest.update(buffer, 0, count);
                out.write(buffer, 0, count);
            }
            if (received < connection.getContentLengthLong()) {
                throw source.error(ReadCode.DOWNLOAD_CUT_SHORT, received, connection.getContentLengthLong());
            }
        } finally {
            connection.disconnect();
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Follows redirects itself: Java ignores 308 and any change of protocol, and each address may need another proxy. */
    private HttpURLConnection connect() throws IOException {
        URI address = url;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            HttpURLConnection connection = proxies.open(address);
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout((int) timeout.toMillis());
            connection.setReadTimeout((int) timeout.toMillis());
            connection.setRequestProperty("User-Agent", "semidev");
            connection.setRequestProperty("Accept", "application/zip, */*");
            int status = connection.getResponseCode();
            if (!REDIRECTS.contains(status)) {
                return connection;
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            address = redirected(address, location, status);
        }
        throw source.error(ReadCode.TOO_MANY_REDIRECTS, MOST_REDIRECTS, BY_HAND);
    }

    /** Never from https to http, nor to any other protocol. */
    private URI redirected(URI from, @Nullable String location, int status) {

        try {
            URI to = location == null ? null : from.resolve(location.replace(" ", "%20"));
            if (to == null
                    || to.getHost() == null
                    || to.getPort() > 0xffff
                    || !("https".equalsIgnoreCase(to.getScheme())
                            || from.getScheme().equalsIgnoreCase(to.getScheme()))) {
                throw source.error(ReadCode.DOWNLOAD_MOVED, status, String.valueOf(location));
            }
            return to;
        } catch (IllegalArgumentException e) {
            throw source.error(e, ReadCode.DOWNLOAD_MOVED, status, String.valueOf(location));
        }
    }

    private void checkStatus(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        switch (status) {
            case 200 -> {}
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

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java platform has SHA-256", e);
        }
    }
}
