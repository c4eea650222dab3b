package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import tools.jackson.core.io.NumberInput;

/** Walks through a text file of words and numbers, line by line. A backslash at a line's end joins it to the next. */
final class Words {
    private final String file;
    private final BufferedReader reader;
    private String text = "";
    private int at;
    private int line;

    Words(String file, byte[] bytes) {
        this.file = file;
        reader = Text.reader(bytes);
    }

    /** Moves to the next line, if there is one. */
    boolean nextLine() {
        try {
            String next = reader.readLine();
            text = next == null ? "" : next;
            at = 0;
            line += next == null ? 0 : 1;
            return next != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the line has another word before its end or a comment. */
    boolean hasWord() {
        do {
            while (at < text.length() && isSpace(text.charAt(at))) {
                at++;
            }
        } while (isJoint(at) && nextLine());
        return at < text.length() && text.charAt(at) != '#';
    }

    /** The line's next word; empty if there is none. */
    String word() {
        if (!hasWord()) {
            return "";
        }
        int start = at;
        while (at < text.length() && !isSpace(text.charAt(at)) && !isJoint(at)) {
            at++;
        }
        return text.substring(start, at);
    }

    /** What is left of the line, for names that may hold spaces. */
    String rest() {
        String rest = text.substring(at).strip();
        at = text.length();
        return rest;
    }

    /** Exporters that follow their locale write a decimal comma; none groups thousands. */
    double number() {
        String word = word();
        double number;
        try {
            number = NumberInput.parseDouble(word.replace(',', '.'), true);
        } catch (NumberFormatException e) {
            number = Double.NaN;
        }
        if (!Double.isFinite(number)) {
            throw expected("a number", word);
        }
        return number;
    }

    Vec3 vector() {
        return new Vec3(number(), number(), number());
    }

    BadInputException expected(String what, String found) {
        return error("expected " + what + ", but found "
                + (found.isEmpty() ? "the end of the line" : Wording.quoted(found)));
    }

    BadInputException error(String problem) {
        return new BadInputException(file, line, "", problem);
    }

    private boolean isJoint(int place) {
        return place == text.length() - 1 && text.charAt(place) == '\\';
    }

    /** Files that were joined end to end have byte-order marks inside. */
    private static boolean isSpace(char character) {
        return character <= ' ' || character == '\u00A0' || character == '\uFEFF';
    }
}
