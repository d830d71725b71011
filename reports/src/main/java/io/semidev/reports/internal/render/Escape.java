package io.semidev.reports.internal.render;

import io.semidev.core.internal.diagnostic.Printable;
import java.util.function.IntFunction;

/** Makes any text safe to place in each output format. */
public final class Escape {
    private Escape() {}

    /** For element content and quoted attributes, in HTML or SVG. */
    public static String html(String text) {
        return eachCharacter(Printable.of(text), character -> switch (character) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            default -> Character.toString(character);
        });
    }

    public static String markdown(String text) {
        // An underscore between letters or digits is plain text already.
        return Printable.of(text).replaceAll("[\\\\`*\\[\\]<|&~$]|(?<![\\p{Alnum}])_|_(?![\\p{Alnum}])", "\\\\$0");
    }

    public static String latex(String text) {
        return eachCharacter(Printable.of(text), character -> switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(character);
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as options of the line break before them.
            case '[', '*' -> "{" + Character.toString(character) + "}";
            default -> Character.toString(character);
        });
    }

    /** A text cell. An apostrophe keeps a spreadsheet from reading it as a formula. */
    public static String csv(String text) {
        String cell = Printable.of(text);
        String stripped = cell.stripLeading();
        if (!stripped.isEmpty() && "=+-@".indexOf(stripped.charAt(0)) >= 0) {
            cell = "'" + cell;
        }
        boolean quoted = cell.contains(",") || cell.contains("\"") || cell.contains(";");
        return quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private static String eachCharacter(String text, IntFunction<String> replacement) {
        StringBuilder result = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index += Character.charCount(text.codePointAt(index))) {
            result.append(replacement.apply(text.codePointAt(index)));
        }
        return result.toString();
    }
}
