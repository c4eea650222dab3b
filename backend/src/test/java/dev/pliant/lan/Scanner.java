package dev.pliant.lan;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;

/** Reads QR codes from pixels, as a camera would. */
public final class Scanner {
    /** Pixels across a terminal's character, and half of those down it. */
    private static final int CELL = 6;

    private Scanner() {}

    public static String screenshot(byte[] png) throws IOException, ReaderException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int width = image.getWidth();
        return scan(width, image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
    }

    /** Lines of block characters, white on black. */
    public static String terminal(List<String> lines) throws ReaderException {
        int width = lines.get(0).length() * CELL;
        int[] pixels = new int[width * lines.size() * 2 * CELL];
        for (int at = 0; at < pixels.length; at++) {
            int half = at / width / CELL;
            char block = lines.get(half / 2).charAt(at % width / CELL);
            pixels[at] = block == '█' || block == (half % 2 == 0 ? '▀' : '▄') ? 0xFFFFFF : 0;
        }
        return scan(width, pixels);
    }

    private static String scan(int width, int[] pixels) throws ReaderException {
        RGBLuminanceSource picture = new RGBLuminanceSource(width, pixels.length / width, pixels);
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(picture)))
                .getText();
    }
}
