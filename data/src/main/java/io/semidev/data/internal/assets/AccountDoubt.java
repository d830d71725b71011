package io.semidev.data.internal.assets;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.internal.source.ReadCode;
import java.util.List;

/** The cause of a doubt about a file of holdings or prices. The cure that the reader gave it is left out, since those flags apply to the source alone. */
public record AccountDoubt(String code, List<Object> arguments, String message) implements Diagnostic {
    /** No name from a file has it, since those are made printable. */
    private static final String FLAG = "\0";

    /** A doubt with a cure that suits such a file. Any other diagnostic is returned as it is. */
    public static Diagnostic of(Diagnostic doubt) {
        if (doubt.severity() != Severity.DOUBT
                || doubt.code().equals(AccountCode.OTHER_TABLE_IGNORED.id())
                || doubt.code().equals(ReadCode.UNCLEAR_ENCODING.id())) {
            return doubt;
        }
        String text = Wording.of(doubt, option -> FLAG);
        int cure = text.lastIndexOf(". ", text.indexOf(FLAG));
        return cure < 0
                ? doubt
                : new AccountDoubt(doubt.code(), doubt.arguments(), text.substring(0, cure + 1))
                        .followedBy(AccountCode.GIVE_PLAIN_TABLE.of(
                                doubt.code().equals(ReadCode.UNCLEAR_DECIMAL_MARK.id())));
    }

    @Override
    public Severity severity() {
        return Severity.DOUBT;
    }
}
