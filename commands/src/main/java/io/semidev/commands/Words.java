package io.semidev.commands;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine.TypeConversionException;

/** Flag values that are a word, or a word or a number. */
public final class Words {
    private Words() {}

    /** The constant that is spelt so in lower case and with hyphens. */
    public static <E extends Enum<E>> E choose(String flag, String word, List<E> choices) {
        List<String> spellings = choices.stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        int index = spellings.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw FlagCode.BAD_WORD.refuse(flag, spellings, word);
        }
        return choices.get(index);
    }

    /** Parses a number; {@code words} says what else the flag accepts, for the message. */
    public static double fraction(String flag, String text, String words) {
        try {
            return new Converters.Fraction().convert(text);
        } catch (TypeConversionException e) {
            throw FlagCode.BAD_NUMBER.refuse(flag, words, false, text);
        }
    }

    /** The same for a rate, which may be yearly. */
    public static Converters.Rate rate(String flag, String text, String words) {
        try {
            return new Converters.Rates().convert(text);
        } catch (TypeConversionException e) {
            throw FlagCode.BAD_NUMBER.refuse(flag, words, true, text);
        }
    }
}
