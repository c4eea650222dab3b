package dev.pliant.lan;

import dev.pliant.formats.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.openssl.PEMParser;
import org.jspecify.annotations.Nullable;

/**
 * Finds the blocks of a PEM file (RFC 7468), also where mail, an editor or {@code cat} has indented them, joined their
 * lines, or put other text around them.
 */
final class Pem {
    private static final Pattern BEGIN = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----");

    /** How OpenSSL's older key formats say that they are encrypted. */
    private static final Pattern CIPHER = Pattern.compile("Proc-Type:\\s*4,ENCRYPTED\\s*DEK-Info:\\s*(\\S+)");

    /** White space of any kind, and characters of no width. */
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{Cf}]");

    private static final Pattern WANTED =
            Pattern.compile("(X509 |TRUSTED )?CERTIFICATE|PKCS7|((RSA|EC|DSA|ENCRYPTED) )?PRIVATE KEY");

    private Pem() {}

    static boolean isIn(String text) {
        return BEGIN.matcher(text).find();
    }

    /** The certificates and private keys in the text, as Bouncy Castle's objects. Other blocks are passed over. */
    static List<Object> read(String file, String text) {
        List<Object> found = new ArrayList<>();
        List<String> others = new ArrayList<>();
        Matcher begin = BEGIN.matcher(text);
        while (begin.find()) {
            String label = begin.group(1);
            if (!WANTED.matcher(label).matches()) {
                others.add(label);
                continue;
            }
            int end = text.indexOf("-----END " + label + "-----", begin.end());
            Object content = end < 0
                    ? null
                    : parse(
                            label,
                            BLANK.matcher(text.substring(begin.end(), end)).replaceAll(" "));
            if (content == null) {
                int line = (int) text.substring(0, begin.end()).lines().count();
                throw new BadInputException(
                        file, line, "", "the " + label + " that begins here is cut short or damaged; copy it again");
            }
            found.add(content);
        }
        if (found.isEmpty()) {
            throw new BadInputException(
                    file, "expected a CERTIFICATE or a PRIVATE KEY, but found " + String.join(" and ", others));
        }
        return found;
    }

    private static @Nullable Object parse(String label, String body) {
        Matcher cipher = CIPHER.matcher(body);
        boolean encrypted = cipher.find();
        String headers = encrypted ? "Proc-Type: 4,ENCRYPTED\nDEK-Info: " + cipher.group(1) + "\n\n" : "";
        String digits = (encrypted ? body.substring(cipher.end()) : body).replace(" ", "");
        String tidy = "-----BEGIN " + label + "-----\n" + headers + digits + "\n-----END " + label + "-----\n";
        try (PEMParser parser = new PEMParser(new StringReader(tidy))) {
            return parser.readObject();
        } catch (IOException | RuntimeException damaged) {
            return null;
        }
    }
}
