package io.semidev.data.accounts;

import io.semidev.core.diagnostic.FileNames;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.ReturnFiles;
import io.semidev.data.internal.source.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The text of one rule, and where it stands.
 *
 * @param origin such as the file and the line
 * @param indent the characters before it on that line
 */
public record RuleLine(String text, String origin, int indent) {
    /**
     * One rule a line, where {@code #} starts a comment. Of the options only the encoding counts.
     *
     * @throws InputException if the file cannot be read or holds no rule
     */
    public static List<RuleLine> read(Path file, ReadOptions options) {
        List<RuleLine> rules = new ArrayList<>();
        int number = 0;
        for (String line : ReturnFiles.readText(file, options).lines().toList()) {
            String rule = trim(line.substring(0, commentStart(line)));
            number++;
            if (!rule.isEmpty()) {
                rules.add(new RuleLine(rule, file + ", line " + number, line.indexOf(rule)));
            }
        }
        if (rules.isEmpty()) {
            throw InputException.of(AccountCode.NO_RULES.of(FileNames.of(file)));
        }
        return rules;
    }

    private static int commentStart(String line) {
        boolean quoted = false;
        int index = 0;
        for (; index < line.length() && (quoted || line.charAt(index) != '#'); index++) {
            quoted ^= "\"“”".indexOf(line.charAt(index)) >= 0;
        }
        return index;
    }

    /** Pasted rules come with no-break and zero-width spaces too. */
    public static boolean isSpace(char character) {
        return Text.isSpace(character);
    }

    public static String trim(String part) {
        return Text.trim(part);
    }
}
