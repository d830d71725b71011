package io.semidev.core.diagnostic;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The properties files of the enums of codes. Each is read once, and only if one of its codes is worded. */
final class Catalogue {
    private static final Map<Class<?>, Properties> FILES = new ConcurrentHashMap<>();

    private Catalogue() {}

    static String wording(Code code) {
        String line = of(code.getDeclaringClass()).getProperty(code.id());
        if (line == null) {
            throw new IllegalStateException(fileName(code.getDeclaringClass()) + " has no line for " + code.id());
        }
        return line;
    }

    static Properties of(Class<?> codes) {
        return FILES.computeIfAbsent(codes, Catalogue::read);
    }

    private static Properties read(Class<?> codes) {
        try (InputStream file = codes.getResourceAsStream(fileName(codes))) {
            if (file == null) {
                throw new IllegalStateException(fileName(codes) + " is not on the class path");
            }
            Properties lines = new Properties();
            lines.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String fileName(Class<?> codes) {
        return codes.getSimpleName() + ".properties";
    }
}
