package io.semidev.data.internal.format;

import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One XML file inside a workbook, as a stream of elements. */
final class XmlPart implements AutoCloseable {
    /**
     * The JDK counts each &amp;amp; and &amp;lt; against these, and since release 24 allows too few for a sheet of formulas.
     * Without a DTD no entity can expand, and {@link Limits} bounds the size.
     */
    private static final List<String> ENTITY_LIMITS =
            List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "entityExpansionLimit");

    /** How a workbook writes a character that XML cannot hold, as _x000D_ for a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Source source;
    private final InputStream in;
    private final XMLStreamReader xml;

    XmlPart(ZipFile zip, String path, Source source) throws IOException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            throw damaged(source, "it lacks " + path);
        }
        this.source = source;
        this.in = zip.getInputStream(entry);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        for (String limit : ENTITY_LIMITS) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        try {
            // Given bytes, the parser would print its own complaint about a bad one.
            this.xml = factory.createXMLStreamReader(
                    DecodedText.of(in, source.with(ReadOptions.defaults())).reader());
        } catch (XMLStreamException e) {
            throw damaged(source, String.valueOf(e.getMessage()));
        }
    }

    static InputException damaged(Source source, String cause) {
        return source.error(ReadCode.DAMAGED_WORKBOOK, cause);
    }

    /** Moves to the next element and gives its name, or null once an element named {@code parent} or the file ends. */
    @Nullable
    String nextIn(String parent) {
        for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName();
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals(parent)) {
                break;
            }
        }
        return null;
    }

    private int next() {
        try {
            return xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException e) {
            throw damaged(source, String.valueOf(e.getMessage()));
        }
    }

    /** Moves to the next element of this name, if there is one before {@code parent} ends. */
    boolean find(String name, String parent) {
        String found = nextIn(parent);
        while (found != null && !found.equals(name)) {
            found = nextIn(parent);
        }
        return found != null;
    }

    /** Empty if the element has none of this name. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    boolean isSet(String attribute) {
        return attribute(attribute).matches("1|true");
    }

    /** Of an element that holds nothing else. */
    String text() {
        StringBuilder text = new StringBuilder();
        while (next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement() || text.length() > source.limits().lineLength()) {
                throw damaged(source, "a cell's text is too long, or holds markup");
            } else if (xml.isCharacters()) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return unescaped(text.toString());
    }

    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** The runs of a string up to the end of {@code parent}, without the phonetic guides of Japanese editions. */
    String richText(String parent) {
        StringBuilder text = new StringBuilder();
        for (String name = nextIn(parent); name != null; name = nextIn(parent)) {
            if (name.equals("rPh")) {
                find("", name);
            } else if (name.equals("t")) {
                text.append(text());
            }
        }
        return Text.trim(text.toString());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
