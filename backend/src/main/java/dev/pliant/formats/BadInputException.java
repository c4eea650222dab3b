package dev.pliant.formats;

/**
 * Input that cannot be used. The message is fit to show to people, and says where, what and how to mend it: {@code
 * harness.yaml:14: cables[0].material: no material "leed"; did you mean "lead"?}
 */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final String key;
    private final String problem;

    /** A fault of a whole file. */
    public BadInputException(String file, String problem) {
        this(file, 0, "", problem);
    }

    /**
     * A fault at a place in a file.
     *
     * @param line counted from 1; 0 if there is none
     * @param key the path to the value, such as {@code cables[0].material}; empty if there is none
     */
    public BadInputException(String file, int line, String key, String problem) {
        super(Wording.printable(
                file + (line > 0 ? ":" + line : "") + ": " + (key.isEmpty() ? "" : key + ": ") + problem));
        this.file = file;
        this.line = line;
        this.key = key;
        this.problem = problem;
    }

    public String file() {
        return file;
    }

    /** Counted from 1; 0 if the fault is on no line. */
    public int line() {
        return line;
    }

    /** The path to the value; empty if there is none. */
    public String key() {
        return key;
    }

    /** The message without its place. */
    public String problem() {
        return problem;
    }
}
