package dev.pliant.formats;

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

/**
 * The one decoder of text files. A byte-order mark decides; without one, zero bytes in every other place mean UTF-16;
 * else the text is UTF-8 if it is valid as that, and Windows-1252 if not.
 */
final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** UTF-32 comes first because its little-endian mark begins with UTF-16's. */
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

    /** In bytes: some lines, enough to show a pattern of zeros. */
    private static final int SAMPLE = 4096;

    private Text() {}

    static String decode(byte[] bytes) {
        Encoding encoding = encodingOf(bytes);
        return new String(bytes, encoding.mark, bytes.length - encoding.mark, encoding.charset);
    }

    /** For files too large to keep a second time as a string. */
    static BufferedReader reader(byte[] bytes) {
        Encoding encoding = encodingOf(bytes);
        return new BufferedReader(new InputStreamReader(
                new ByteArrayInputStream(bytes, encoding.mark, bytes.length - encoding.mark), encoding.charset));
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
