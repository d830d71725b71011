package io.semidev.data.internal.french;

import io.semidev.data.InputException;
import io.semidev.data.internal.source.ReadCode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The proxy that the environment names, as curl finds it. Java's own proxy properties come first. */
final class Proxies extends ProxySelector {
    private static final int HTTP_PORT = 80;
    private static final int HTTPS_PORT = 443;

    private final Map<String, String> environment;

    Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public List<Proxy> select(URI url) {
        String scheme = url.getScheme().toLowerCase(Locale.ROOT);
        String setting = variable(scheme + "_proxy");
        if (setting.isEmpty() || System.getProperty(scheme + ".proxyHost") != null) {
            return getDefault().select(url);
        } else if (isExempt(url, scheme.equals("https") ? HTTPS_PORT : HTTP_PORT)) {
            return List.of(Proxy.NO_PROXY);
        }
        // Java sends no password through a tunnel. The message leaves the setting out, since it may hold one.
        Matcher proxy = Pattern.compile("(?i)(?:http://)?([\\w.-]+|\\[[\\w:]+])(?::(\\d{1,5}))?/?")
                .matcher(setting);
        int port = proxy.matches() && proxy.group(2) != null ? Integer.parseInt(proxy.group(2)) : HTTP_PORT;
        if (!proxy.matches() || port > 0xffff) {
            throw InputException.of(ReadCode.BAD_PROXY.of(scheme.toUpperCase(Locale.ROOT)));
        }
        return List.of(new Proxy(Proxy.Type.HTTP, new InetSocketAddress(proxy.group(1), port)));
    }

    @Override
    public void connectFailed(URI url, SocketAddress proxy, IOException cause) {}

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
}
