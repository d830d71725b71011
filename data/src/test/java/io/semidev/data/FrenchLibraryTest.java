package io.semidev.data;

import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertReturns;
import static io.semidev.data.InputFixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every download here goes to a server that the test starts on the loopback interface. */
class FrenchLibraryTest {
    private static final String FILE = "25_Portfolios_ME_OP_5x5_CSV.zip";
    private static final byte[] ZIP = zip("a.csv", RETURNS);

    @TempDir
    Path folder;

    private final CountDownLatch finished = new CountDownLatch(1);
    private HttpServer server;
    private FrenchLibrary library;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
        library = FrenchLibrary.defaults()
                .withBaseUrl("http://localhost:" + server.getAddress().getPort() + "/ftp");
    }

    @AfterEach
    void stopServer() {
        finished.countDown();
        server.stop(0);
    }

    private void serve(String file, HttpHandler handler) {
        server.createContext("/ftp/" + file, handler);
    }

    private static HttpHandler reply(int status, byte[] body, int announcedLength) {
        return exchange -> {
            exchange.sendResponseHeaders(status, announcedLength);
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
            exchange.close();
        };
    }

    private void assertFailsAndKeepsTheOldCopy(FrenchLibrary from, String... parts) throws IOException {
        Path old = Files.writeString(folder.resolve(FILE), "old");
        assertRefused(() -> from.download("25MEOP", folder), parts);
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(FILE);
    }

    @Test
    void savesTheZipAndItsChecksum() throws Exception {
        serve(FILE, reply(200, ZIP, ZIP.length));
        Path out = folder.resolve("new/data");
        library.download("25MEOP", out);
        FrenchLibrary.Download download = library.download("25meop", out);
        String sha256 =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(ZIP));
        assertThat(download.file()).isEqualTo(out.resolve(FILE)).hasBinaryContent(ZIP);
        assertThat(download.bytes()).isEqualTo(ZIP.length);
        assertThat(download.sha256()).isEqualTo(sha256);
        assertThat(out.resolve(FILE + ".sha256")).hasContent(sha256 + "  " + FILE);
        assertThat(out.toFile().list()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"F-F_Research_Data_Factors", "F-F_Research_Data_Factors_CSV.zip"})
    void takesAnyLibraryName(String name) {
        serve("F-F_Research_Data_Factors_CSV.zip", reply(200, ZIP, ZIP.length));
        assertReturns(ReturnFiles.read(library.download(name, folder).file()));
    }

    @ParameterizedTest
    @CsvSource({"401, refused", "403, refused", "404, no such file", "503, Try again"})
    void explainsAnErrorStatus(int status, String cause) throws IOException {
        serve(FILE, reply(status, new byte[1], 1));
        assertFailsAndKeepsTheOldCopy(library, FILE, "HTTP " + status, cause);
    }

    private static HttpHandler redirect(int status, String location) {
        return exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            reply(status, new byte[1], 1).handle(exchange);
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void followsARedirect(int status) {
        serve(FILE, redirect(status, "moved.zip"));
        serve("moved.zip", reply(200, ZIP, ZIP.length));
        assertThat(library.download("25MEOP", folder).file()).hasBinaryContent(ZIP);
    }

    @ParameterizedTest
    @CsvSource({FILE + ", redirects too often", "ftp://localhost/a.zip, has moved"})
    void refusesARedirectThatLeadsNowhere(String location, String cause) throws IOException {
        serve(FILE, redirect(308, location));
        assertFailsAndKeepsTheOldCopy(library, cause);
    }

    @Test
    void refusesAWebPage() throws IOException {
        byte[] page = "<html>Please log in</html>".getBytes(UTF_8);
        serve(FILE, reply(200, page, page.length));
        assertFailsAndKeepsTheOldCopy(library, "a web page in place of a zip", "Please log in");
    }

    @Test
    void refusesATransferThatBreaksOff() throws IOException {
        serve(FILE, reply(200, Arrays.copyOf(ZIP, 40), ZIP.length));
        assertFailsAndKeepsTheOldCopy(library, "ry again");
    }

    @Test
    void refusesADamagedZip() throws IOException {
        byte[] damaged = ZIP.clone();
        damaged[50] ^= 1;
        serve(FILE, reply(200, damaged, damaged.length));
        assertFailsAndKeepsTheOldCopy(library, "damaged");
    }

    @Test
    void givesUpOnABodyThatStalls() throws IOException {
        serve(FILE, exchange -> {
            exchange.sendResponseHeaders(200, ZIP.length);
            exchange.getResponseBody().write(ZIP, 0, 10);
            exchange.getResponseBody().flush();
            try {
                finished.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        assertFailsAndKeepsTheOldCopy(library.withTimeout(Duration.ofMillis(200)), "timed out");
    }

    @Test
    void refusesBadArguments() throws IOException {
        assertRefused(() -> library.download("a/b", folder), "not the name of a data set", "10MOM");
        assertRefused(() -> library.withBaseUrl("not a url"), "base URL");
        assertRefused(() -> library.withBaseUrl(folder.toUri().toString()), "base URL");
        Path file = Files.createFile(folder.resolve("file"));
        assertRefused(() -> library.download("25MEOP", file), "cannot be written");
    }

    @Test
    void findsADataSetUnderEachOfItsFileNames() throws IOException {
        assertThat(FrenchLibrary.shortNames())
                .containsExactly("10MOM", "25MEOP", "6MEOP", "100MEOP", "25BEMEOP", "100MEINV");
        assertThat(FrenchLibrary.find("100MEOP", folder)).isEmpty();
        Files.createDirectory(folder.resolve("sub"));
        for (String better : List.of(
                "sub/100_ME_OP_returns.csv",
                "100_Portfolios_ME_OP_10x10.CSV",
                "sub/100_Portfolios_ME_OP_10x10_CSV.zip")) {
            Path file = Files.createFile(folder.resolve(better));
            assertThat(FrenchLibrary.find("100MEOP", folder)).contains(file);
        }
        assertRefused(() -> FrenchLibrary.find("10MOM", folder.resolve("none")), "not a folder");
    }
}
