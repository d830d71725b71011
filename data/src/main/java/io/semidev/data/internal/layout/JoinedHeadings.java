package io.semidev.data.internal.layout;

import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.Text;
import java.util.List;
import java.util.function.Predicate;

/** Headings that hold both a ticker and a field, such as AAPL.Adjusted, Close_AAPL and ('Adj Close', 'AAPL'). */
final class JoinedHeadings {
    /** What may stand between the two. */
    private static final String JOINERS = " ._-:|/,(";

    private JoinedHeadings() {}

    /** At the longest field, or whole if there is none. {@code wanted} is the key of a word that the user calls a field. */
    static Plan.Pick split(ColumnProfile column, String wanted) {
        String name = column.heading();
        Plan.Pick best = new Plan.Pick(column, name, Field.UNKNOWN, "");
        for (int at = 1; at < name.length() - 1; at++) {
            if (JOINERS.indexOf(name.charAt(at)) >= 0) {
                String left = name.substring(0, at);
                String right = name.substring(at + 1);
                best = longerField(longerField(best, left, right, wanted), right, left, wanted);
            }
        }
        return best;
    }

    private static Plan.Pick longerField(Plan.Pick best, String ticker, String heading, String wanted) {
        // Datastream writes AAPL(P) and AAPL(RI).
        Field field = heading.endsWith(")") && !ticker.startsWith("(") ? Field.underTicker(heading) : Field.of(heading);
        String key = Text.key(heading);
        boolean isField = key.equals(wanted) || (field.isKnown() && field != Field.VALUE);
        return isField
                        && key.length() > Text.key(best.heading()).length()
                        && !Text.key(ticker).isEmpty()
                ? Plan.Pick.ofField(best.column(), unwrapped(ticker), field, unwrapped(heading))
                : best;
    }

    /** The most whole words that the headings have in common, at their start or at their end. */
    static String shared(List<ColumnProfile> columns, boolean atStart) {
        String model = columns.get(0).heading();
        for (int length = model.length() - 1; length > 1; length--) {
            String part = atStart ? model.substring(0, length) : model.substring(model.length() - length);
            Predicate<String> hasPart = heading -> atStart ? heading.startsWith(part) : heading.endsWith(part);
            if (JOINERS.indexOf(part.charAt(atStart ? length - 1 : 0)) >= 0
                    && columns.stream().map(ColumnProfile::heading).allMatch(hasPart)) {
                return unwrapped(atStart ? part.substring(0, length - 1) : part.substring(1));
            }
        }
        return "";
    }

    private static String unwrapped(String part) {
        return part.replaceAll("^[ ('_,:-]+|[ )'_,:-]+$", "");
    }
}
