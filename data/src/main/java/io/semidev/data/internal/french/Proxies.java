package io.semidev.data.internal.french;

import io.semidev.data.InputException;
import io.semidev.data.internal.source.ReadCode;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens connections through the proxy that the environment names, as curl does. Java's own proxy properties come first. */
final class Proxies {
    private static final int HTTP_PORT = 80;
    private static final int HTTPS_PORT = 443;

    private final Map<String, String> environment;

    Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    HttpURLConnection open(URI url) throws IOException {
        String scheme = url.getScheme().toLowerCase(Locale.ROOT);
        String setting = variable(scheme + "_proxy");
        if (setting.isEmpty() || System.getProperty(scheme + ".proxyHost") != null) {
            return (HttpURLConnection) url.toURL().openConnection();
        }
        if (isExempt(url, scheme.equals("https") ? HTTPS_PORT : HTTP_PORT)) {
            return (HttpURLConnection) url.toURL().openConnection(Proxy.NO_PROXY);
        }
        URI proxy = parse(setting, scheme);
        InetSocketAddress address =
                InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort() < 0 ? HTTP_PORT : proxy.getPort());
        HttpURLConnection connection =
                (HttpURLConnection) url.toURL().openConnection(new Proxy(Proxy.Type.HTTP, address));
        if (proxy.getRawUserInfo() != null) {
            connection.setAuthenticator(login(proxy.getRawUserInfo()));
        }
        return connection;
    }

    private String variable(String name) {
        String lower = environment.getOrDefault(name, "").strip();
        return lower.isEmpty()
                ? environment.getOrDefault(name.toUpperCase(Locale.ROOT), "").strip()
                : lower;
    }

    /** An entry is a host, a domain or *, with or without a port. */
    private boolean isExempt(URI url, int defaultPort) {
        String host = "." + url.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
        String withPort = host + ":" + (url.getPort() < 0 ? defaultPort : url.getPort());
        return Pattern.compile("[,\\s]+")
                .splitAsStream(variable("no_proxy").toLowerCase(Locale.ROOT))
                .map(entry -> "." + entry.replaceAll("^\\*?\\.|[\\[\\]]", ""))
                .anyMatch(entry -> entry.equals(".*") || host.endsWith(entry) || withPort.endsWith(entry));
    }

    /** The message leaves the setting out, since it may hold a password. */
    private static URI parse(String setting, String scheme) {
        InputException unusable = InputException.of(ReadCode.BAD_PROXY.of(scheme.toUpperCase(Locale.ROOT)));
        try {
            URI proxy = new URI(setting.contains("://") ? setting : "http://" + setting);
            if (!"http".equalsIgnoreCase(proxy.getScheme()) || proxy.getHost() == null || proxy.getPort() > 0xffff) {
                throw unusable;
            }
            return proxy;
        } catch (URISyntaxException e) {
            throw unusable;
        }
    }

    /** Answers the proxy only, never the server. */
    private static Authenticator login(String userInfo) {
        List<String> parts = Stream.of(userInfo.split(":", 2))
                .map(part -> URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8))
                .toList();
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return getRequestorType() == RequestorType.PROXY
                        ? new PasswordAuthentication(parts.get(0), (parts.size() > 1 ? parts.get(1) : "").toCharArray())
                        : null;
            }
        };
    }
}
