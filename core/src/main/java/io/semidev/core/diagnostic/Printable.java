package io.semidev.core.diagnostic;

import java.util.Locale;

/** Makes any text safe to show on a terminal. */
public final class Printable {
    private Printable() {}

    /** Spells out whatever could move the cursor, start a terminal command, or hide or reorder text. */
    public static String of(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); ) {
            int character = text.codePointAt(index);
            switch (Character.getType(character)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    safe.append(String.format(Locale.ROOT, "\\u%04x", character));
                default -> safe.appendCodePoint(character);
            }
            index += Character.charCount(character);
        }
        return safe.toString();
    }
}
