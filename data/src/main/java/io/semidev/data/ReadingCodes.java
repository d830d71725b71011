package io.semidev.data;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Doubts;
import io.semidev.data.internal.source.ReadCode;
import java.util.List;
import java.util.stream.Stream;

/** The codes of reading that a caller may want to treat as a group. */
public final class ReadingCodes {
    private ReadingCodes() {}

    /** What {@link ReadOptions#withAccepted} can let pass in a source of returns. */
    public static List<String> doubts() {
        return Doubts.codesIn(ReadCode.values());
    }

    /** Whether a warning tells how the table as a whole was cleaned, which does not hold for a window of it. */
    public static boolean isAboutCleaning(Diagnostic warning) {
        return Stream.of(ReadCode.COMMON_DATES_TAKEN, ReadCode.COMMON_DATES_TOO_FEW, ReadCode.MARKETS_CLOSED)
                .anyMatch(code -> code.id().equals(warning.code()));
    }
}
