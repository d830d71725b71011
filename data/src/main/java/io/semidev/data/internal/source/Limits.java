package io.semidev.data.internal.source;

/**
 * Sizes past which a file is refused, so that a wrong or hostile one fails quickly. The defaults are many times
 * what the largest benchmark instance (1,800 x 36,000, 1.3 GB) needs.
 *
 * @param cells periods times assets
 * @param columns cells in one line
 * @param lineLength characters in one line of text or row of a sheet
 * @param unpackedBytes bytes that come out of a zip, gzip or xlsx file
 * @param heapBytes the most memory that Java may use
 */
public record Limits(long cells, int columns, int lineLength, long unpackedBytes, long heapBytes) {
    /** Twice the rows of a spreadsheet, all of which a careless export may write out empty. */
    public static final int BLANK_LINES = 1 << 21;

    /** Titles, notes and repeated headers. */
    public static final int TEXT_LINES = 10_000;

    /** Each row of data allows this many more lines of either kind: a download may have three rows of header and one of prices. */
    public static final int IDLE_LINES_PER_ROW = 3;

    /** Of holdings, groups and the like, which are held whole. It is as many as a spreadsheet has. */
    public static final int LISTED_ROWS = 1 << 20;

    private static final int CHARACTERS_PER_LINE = 100;

    /** A workbook inside a zip inside a gzip. */
    public static final int NESTING = 3;

    /** What a line of this length counts for, so that long ones are refused as quickly as short ones. */
    public static long lines(int length) {
        return 1L + length / CHARACTERS_PER_LINE;
    }

    public static Limits defaults() {
        return new Limits(
                1_000_000_000L,
                1_000_000,
                16_000_000,
                32_000_000_000L,
                Runtime.getRuntime().maxMemory());
    }
}
