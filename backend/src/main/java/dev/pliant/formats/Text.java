package dev.pliant.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The one decoder of text files. A byte-order mark decides; without one, zero bytes in every other place mean UTF-16;
 * else the text is UTF-8 if it is valid as that, and Windows-1252 if not.
 */
public final class Text {
    static final Charset WINDOWS = Charset.forName("windows-1252");

    /** UTF-32 comes first because its little-endian mark begins with UTF-16's. */
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

    /** In bytes: some lines, enough to show a pattern of zeros. */
    private static final int SAMPLE = 4096;

    /** What Western text lacks, as bytes: a word wholly beyond ASCII, or an accented letter in UTF-8. */
    private static final Pattern NOT_WINDOWS = Pattern.compile("[\\x80-\\x9F\\xA1-\\xFF]{4}|[\\xC2\\xC3][\\x80-\\xBF]");

    private Text() {}

    /** For files whose words matter: refuses text that Windows-1252 would plainly garble. */
    static String decodeOrRefuse(String file, byte[] bytes) {
        if (encodingOf(bytes).charset.equals(WINDOWS)) {
            List<String> lines = new String(bytes, ISO_8859_1).lines().toList();
            for (int line = 0; line < lines.size(); line++) {
                if (NOT_WINDOWS.matcher(lines.get(line)).find()) {
                    throw new BadInputException(
                            file, line + 1, "", "the text is in an unknown or mixed encoding; save the file as UTF-8");
                }
            }
        }
        return decode(bytes);
    }

    /** For files whose words are plain ASCII, or are checked in another way. */
    public static String decode(byte[] bytes) {
        Encoding encoding = encodingOf(bytes);
        return new String(bytes, encoding.mark, bytes.length - encoding.mark, encoding.charset);
    }

    /** For files too large to keep a second time as a string. */
    static BufferedReader reader(byte[] bytes) {
        return reader(bytes, () -> WINDOWS);
    }

    /** For files that name their code page. That is asked for only if they are not Unicode, which editors save as. */
    static BufferedReader reader(byte[] bytes, Supplier<Charset> codePage) {
        Encoding encoding = encodingOf(bytes);
        return new BufferedReader(new InputStreamReader(
                new ByteArrayInputStream(bytes, encoding.mark, bytes.length - encoding.mark),
                encoding.charset.equals(WINDOWS) ? codePage.get() : encoding.charset));
    }

    /** The first lines, to tell a file's kind by. */
    static String start(byte[] bytes) {
        return decode(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE)));
    }

    private static Encoding encodingOf(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, mark.length);
            }
        }
        int sample = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
            return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, 0);
        }
        return new Encoding(isUtf8(bytes) ? UTF_8 : WINDOWS, 0);
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(input, discarded.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** A character set, and how many bytes of byte-order mark come before the text. */
    private record Encoding(Charset charset, int mark) {}
}
