package io.semidev.data;

import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.semidev.data.internal.french.Downloader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both the proxy and the server behind it are started here, on the loopback interface. The proxy refuses every request. */
class ProxyTest {
    @TempDir
    Path folder;

    private final List<String> proxied = new CopyOnWriteArrayList<>();
    private ServerSocket proxy;
    private HttpServer server;
    private String host;

    @BeforeEach
    void start() throws IOException {
        byte[] zip = zip("a.csv", RETURNS);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, zip.length);
            exchange.getResponseBody().write(zip);
            exchange.close();
        });
        server.start();
        host = "localhost:" + server.getAddress().getPort();
        proxy = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        new Thread(this::refuseAll).start();
    }

    @AfterEach
    void stop() throws IOException {
        proxy.close();
        server.stop(0);
    }

    private void refuseAll() {
        while (!proxy.isClosed()) {
            try (Socket client = proxy.accept()) {
                proxied.addAll(new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .toList());
                client.getOutputStream().write("HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
            } catch (IOException | UncheckedIOException e) {
                proxied.add(e.toString());
            }
        }
    }

    private FrenchLibrary.Download download(String scheme, Map<String, String> environment) {
        return new Downloader(URI.create(scheme + "://" + host + "/a.zip"), Duration.ofSeconds(30), environment)
                .saveAs(folder.resolve("a.zip"));
    }

    private String proxyAddress() {
        return "localhost:" + proxy.getLocalPort();
    }

    @ParameterizedTest
    @ValueSource(strings = {"HTTPS_PROXY", "https_proxy"})
    void httpsIsTunnelledThroughItsProxy(String variable) {
        assertRefused(() -> download("https", Map.of(variable, "http://" + proxyAddress() + "/")), "403", "proxy");
        assertThat(proxied).contains("CONNECT " + host + " HTTP/1.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "host", "example.org, localhost:1"})
    void httpGoesThroughItsProxyUnlessExempt(String exempt) {
        assertRefused(() -> download("http", Map.of("HTTP_PROXY", proxyAddress(), "NO_PROXY", exempt)), "HTTP 403");
        assertThat(proxied).contains("GET http://" + host + "/a.zip HTTP/1.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "localhost", "example.org, .LOCALHOST"})
    void noProxyExemptsAHost(String exempt) {
        assertThat(download("http", Map.of("HTTP_PROXY", proxyAddress(), "NO_PROXY", exempt))
                        .bytes())
                .isPositive();
        assertThat(proxied).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"socks5", "http"})
    void aPasswordIsRefusedAndNotShown(String scheme) {
        assertThatThrownBy(() -> download("https", Map.of("HTTPS_PROXY", scheme + "://me:secret@" + proxyAddress())))
                .hasMessageContaining("HTTPS_PROXY")
                .hasMessageNotContaining("secret");
        assertThat(proxied).isEmpty();
    }
}
