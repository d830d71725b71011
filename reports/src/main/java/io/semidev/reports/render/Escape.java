package io.semidev.reports.render;

import io.semidev.core.diagnostic.Printable;
import java.util.Locale;
import java.util.function.IntFunction;

/** Makes any text safe to place in each output format. */
public final class Escape {
    /** Letters beyond ASCII that LaTeX's default fonts can set. */
    private static final String LATEX_LETTERS = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ";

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
        return eachCharacter(forPdflatex(text), character -> switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(character);
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as options of the line break before them.
            case '[', '*' -> "{" + Character.toString(character) + "}";
            // Two hyphens would become a dash.
            case '-' -> text.contains("--") ? "-{}" : "-";
            default -> Character.toString(character);
        });
    }

    /** Spells out each character that pdflatex has no letter for, since one would stop it. */
    static String forPdflatex(String text) {
        return eachCharacter(
                Printable.of(text),
                character -> character < 0x7f || LATEX_LETTERS.indexOf(character) >= 0
                        ? Character.toString(character)
                        : String.format(Locale.ROOT, "(U+%04X)", character));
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
