package dev.pliant.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The entries of a ZIP file, unpacked into memory on demand and never beyond the limit, whatever sizes they claim. */
final class Archive {
    private final String name;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private long unpacked;

    private Archive(String name, ZipFile zip) {
        this.name = name;
        this.zip = zip;
        zip.stream().forEach(entry -> entries.put(keyOf(entry.getName()), entry));
    }

    /** Goes by way of a temporary file, since only then does the JDK read the directory that streamed archives need. */
    static <T> T open(String name, byte[] bytes, Function<Archive, T> reader) {
        try (Scratch scratch = new Scratch()) {
            Path copy = Files.write(scratch.file("archive.zip"), bytes);
            try (ZipFile zip = new ZipFile(copy.toFile(), StandardCharsets.ISO_8859_1)) {
                return reader.apply(new Archive(name, zip));
            } catch (IOException e) {
                throw new BadInputException(name, "the file is not a ZIP archive, or is damaged: " + e.getMessage());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One spelling of an entry's name: references differ from it in case, escapes and a leading slash. */
    static String keyOf(String path) {
        String key = path.replace('\\', '/').replaceFirst("^/", "");
        return unescaped(key).toLowerCase(Locale.ROOT);
    }

    /** Undoes the percent escapes of a URI; a name with a stray percent sign was never escaped. */
    static String unescaped(String uri) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return uri;
        }
    }

    byte[] read(String path) {
        ZipEntry entry = entries.get(keyOf(path));
        if (entry == null) {
            throw new BadInputException(name, "the archive lacks " + Wording.quoted(path));
        }
        if (entry.getSize() < 0 || entry.getSize() > Limits.UNPACKED_BYTES - unpacked) {
            throw Limits.unpacksTooLarge(name);
        }
        unpacked += entry.getSize();
        String damaged = Wording.quoted(path) + " in the archive is damaged";
        try (InputStream stream = zip.getInputStream(entry)) {
            byte[] bytes = stream.readNBytes((int) entry.getSize());
            CRC32 check = new CRC32();
            check.update(bytes);
            if (check.getValue() != entry.getCrc()) {
                throw new BadInputException(name, damaged);
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException(name, damaged + ": " + e.getMessage());
        }
    }
}
