package dev.pliant.lan;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** An address as a QR code, for a page or a terminal. */
public final class QrCode {
    /** In characters: a code that is any denser is hard to scan from a screen. */
    public static final int LONGEST = 500;

    /** In modules: the light border that ISO 18004 demands. */
    private static final int BORDER = 4;

    private final ByteMatrix modules;

    /** The address must have at most {@link #LONGEST} characters. */
    public QrCode(URI address) {
        try {
            modules = Encoder.encode(address.toASCIIString(), ErrorCorrectionLevel.M)
                    .getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Black on white whatever the page's theme, since not every scanner reads the reverse. */
    public String svg() {
        StringBuilder dark = new StringBuilder();
        for (int y = 0; y < size(); y++) {
            for (int x = 0; x < size(); x++) {
                if (isDark(x, y)) {
                    dark.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
                }
            }
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + size() + " " + size()
                + "' shape-rendering='crispEdges'><rect width='100%' height='100%' fill='#fff'/><path d='" + dark
                + "'/></svg>";
    }

    /** For light text on a dark ground. A character is twice as high as wide, so each shows two modules. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < size(); y += 2) {
            StringBuilder line = new StringBuilder();
            for (int x = 0; x < size(); x++) {
                line.append("█▀▄ ".charAt((isDark(x, y) ? 2 : 0) + (isDark(x, y + 1) ? 1 : 0)));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    private int size() {
        return modules.getWidth() + 2 * BORDER;
    }

    private boolean isDark(int x, int y) {
        return Math.min(x, y) >= BORDER && Math.max(x, y) < size() - BORDER && modules.get(x - BORDER, y - BORDER) == 1;
    }
}
