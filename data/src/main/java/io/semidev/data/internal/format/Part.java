package io.semidev.data.internal.format;

import io.semidev.data.internal.source.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One of several files or sheets, not yet opened.
 *
 * @param name for messages
 * @param path its own name, which may become that of an asset
 */
public record Part<T>(String name, String path, Content<T> content) {
    /** Reads it, any number of times. */
    public interface Content<T> {
        /** Null for a sheet without a table. */
        @Nullable
        T read(Source source, TableReader<T> reader) throws IOException;
    }
}
