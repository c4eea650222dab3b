package dev.pliant.lan;

import dev.pliant.formats.BadInputException;
import dev.pliant.formats.Text;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The password of an encrypted key. It is never an argument, which every user of the machine could read. */
public final class KeyPassword {
    /** For a key that is not encrypted, or where nobody can be asked. */
    static final KeyPassword NONE = new KeyPassword(file -> null);

    /** From the name of the locked file to its password, if there is one to be had. */
    private final Function<String, @Nullable String> source;

    /** Opens something with a password, and throws if that is wrong. */
    interface Lock<T> {
        T open(char[] password) throws IOException, GeneralSecurityException;
    }

    private KeyPassword(Function<String, @Nullable String> source) {
        this.source = source;
    }

    /** The file's first line that is not blank. */
    public static KeyPassword inFile(Path file) {
        String password = Text.decode(KeyFile.bytesOf(file))
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        return new KeyPassword(locked -> {
            if (password.isEmpty()) {
                throw new BadInputException(file.toString(), "is empty, but " + locked + " needs a password");
            }
            return password;
        });
    }

    /** Asked for at the terminal, if there is one and a key turns out to need it. */
    @SuppressWarnings("SystemConsoleNull") // Where Java offers a console without a terminal, it reads no password.
    public static KeyPassword asked() {
        return new KeyPassword(locked -> {
            Console terminal = System.console();
            char[] typed = terminal == null ? null : terminal.readPassword("Password of %s: ", locked);
            return typed == null ? null : new String(typed);
        });
    }

    /** Tries no password first, as PKCS#12 files often have an empty one. */
    <T> T unlock(String file, Lock<T> lock) {
        return attempt(lock, "").orElseGet(() -> {
            String password = source.apply(file);
            if (password == null) {
                throw new BadInputException(
                        file, "is encrypted; put its password in a file, and name that with --key-password-file");
            }
            // Windows' "echo word > file" adds a space.
            return Stream.of(password, password.strip())
                    .distinct()
                    .flatMap(word -> attempt(lock, word).stream())
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(file, "the password is wrong, or the file is damaged"));
        });
    }

    private static <T> Optional<T> attempt(Lock<T> lock, String password) {
        try {
            return Optional.of(lock.open(password.toCharArray()));
        } catch (IOException | GeneralSecurityException | RuntimeException wrong) {
            // A wrong password yields noise, on which a parser can fail in any way.
            return Optional.empty();
        }
    }
}
