package io.semidev.data.internal.format;

import io.semidev.data.InputException;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that pass, and stops at a limit. Closing it leaves the stream beneath open. */
final class CountingStream extends InputStream {
    private final InputStream in;
    private final long limit;
    private final Source source;
    private long count;

    CountingStream(InputStream in, long limit, Source source) {
        this.in = in;
        this.limit = limit;
        this.source = source;
    }

    static InputException tooLarge(Source source) {
        return source.error(ReadCode.UNPACKS_TOO_LARGE, source.limits().unpackedBytes() / 1e9);
    }

    /** The share of {@code size} bytes that has passed, or NaN for an unknown size. */
    double shareOf(long size) {
        return size > 0 ? Math.min(1, (double) count / size) : Double.NaN;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        count += Math.max(read, 0);
        if (count > limit) {
            throw tooLarge(source);
        }
        return read;
    }

    /**
     * Always promises more. Gzip on Java 17 looks for a further member only when bytes are available at that instant, so a
     * slow pipe would otherwise cut the table short.
     */
    @Override
    public int available() {
        return 1;
    }
}
