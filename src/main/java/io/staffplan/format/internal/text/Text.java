package io.staffplan.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.staffplan.model.BadInputException;
import io.staffplan.model.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. */
public final class Text {
    public static final int MEGABYTE = 1 << 20;

    /** The size of the largest problem or plan file. */
    public static final int LARGEST_FILE = 128 * MEGABYTE;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char END_OF_DOS_FILE = 0x1A;

    /** What another code page, or a mix with UTF-8, looks like when it is read as Windows-1252. */
    private static final String GARBLED =
            "[\u00A1-\\uFFFF]{4}|[ÂÃ][\\u00A0-\u00BF]|[\\uFFFDƒ¤¦¬¯¸†‡ˆ˜]|[³¹\\u00BF£]\\p{Ll}";

    private Text() {}

    /** Reads a file, and refuses one that is missing, unreadable or too large. */
    public static byte[] bytesOf(Path file) {
        String subject = "The file " + file;
        if (!Files.exists(file)) {
            throw refusal(subject, "does not exist", "Check the name and the folder.");
        }
        if (Files.isDirectory(file)) {
            throw refusal(subject, "is a folder", "Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            requireAtMost(subject, Files.size(file), LARGEST_FILE);
            return bytesOf(subject, in);
        } catch (IOException e) {
            throw refusal(subject, "cannot be read", "Check its permissions.");
        }
    }

    /** Reads a stream to its end, or until it proves too long. */
    public static byte[] bytesOf(String subject, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
        requireAtMost(subject, bytes.length, LARGEST_FILE);
        return bytes;
    }

    public static void requireAtMost(String subject, long size, int limit) {
        if (size > limit) {
            throw refusal(subject, "is larger than the limit of " + limit / MEGABYTE + " MB", "Split it.");
        }
    }

    /** A fault of a file as a whole. */
    public static BadInputException refusal(String subject, String reason, String fix) {
        return new BadInputException(subject, List.of(new Fault("file", "", reason, fix)));
    }

    /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and Windows-1252 where that looks right. */
    public static String decode(String subject, byte[] bytes) {
        requireAtMost(subject, bytes.length, LARGEST_FILE);
        String text = charactersOf(subject, bytes);
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == BYTE_ORDER_MARK) {
            from++;
        }
        while (from < to && (text.charAt(to - 1) == END_OF_DOS_FILE || text.charAt(to - 1) == 0)) {
            to--;
        }
        text = text.substring(from, to);
        if (text.isBlank()) {
            throw refusal(subject, "is empty", "Check that it was saved.");
        }
        if (text.indexOf(0) >= 0) {
            throw refusal(subject, "is not text", "Save it as plain text in UTF-8.");
        }
        return text;
    }

    /** Whether the file is decoded without assuming a code page. */
    public static boolean isUnicode(byte[] bytes) {
        return wideCharsetOf(bytes) != null || isUtf8(bytes);
    }

    /** Undoes what word processors do to typed text: unusual spaces and dashes, invisible marks, split accents. */
    public static String tidy(String text) {
        return isAscii(text) ? text.strip() : name(text).replaceAll("[\\u2010-\\u2015\\u2212]", "-");
    }

    /** The same for a name, whose dashes are its own. */
    public static String name(String text) {
        if (isAscii(text)) {
            return text.strip();
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\u200B\\u200E\\u200F\\uFEFF]", "")
                .replaceAll("\\p{Zs}", " ")
                .strip();
    }

    private static String charactersOf(String subject, byte[] bytes) {
        Charset wide = wideCharsetOf(bytes);
        if (wide != null) {
            return new String(bytes, wide);
        }
        String text = new String(bytes, UTF_8);
        if (text.indexOf('\uFFFD') < 0 || isUtf8(bytes)) {
            return text;
        }
        String western = new String(bytes, Charset.forName("windows-1252"));
        Matcher garbled = Pattern.compile(GARBLED).matcher(western);
        if (garbled.find()) {
            throw refusal(
                    subject,
                    "is ambiguous in its encoding: it is not UTF-8, and as Windows-1252 line "
                            + western.substring(0, garbled.end()).lines().count() + " would hold " + garbled.group(),
                    "Save it as UTF-8.");
        }
        return western;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Without a mark, the zeros in the first characters tell: every format here begins in ASCII. */
    private static @Nullable Charset wideCharsetOf(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return null;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head >>> 16 == 0xFFFE || bytes[1] == 0) {
            return UTF_16LE;
        }
        return head >>> 16 == 0xFEFF || bytes[0] == 0 ? UTF_16BE : null;
    }
}
