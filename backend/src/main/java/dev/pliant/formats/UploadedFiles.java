package dev.pliant.formats;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of one upload. Names are only ever compared; none of them touches the disk. */
final class UploadedFiles implements SceneFiles {
    private final SortedMap<String, byte[]> files;

    UploadedFiles(Map<String, byte[]> files) {
        this.files = new TreeMap<>(files);
    }

    @Override
    public String resolve(String reference, String from) {
        List<String> wanted = steps(from + "/../" + reference);
        List<String> best = new ArrayList<>();
        int bestFit = 1;
        for (String name : files.keySet()) {
            int fit = fit(wanted, steps(name));
            if (fit > bestFit) {
                best.clear();
                bestFit = fit;
            }
            if (fit == bestFit) {
                best.add(name);
            }
        }
        if (best.size() > 1) {
            throw new BadInputException(reference, "the name could mean " + Wording.either(best) + "; give it in full");
        }
        if (best.isEmpty()) {
            String guess = Wording.didYouMean(wanted.isEmpty() ? "" : wanted.get(wanted.size() - 1), files.keySet());
            throw notUploaded(reference, guess.isEmpty() ? "; upload it together with " + from : guess);
        }
        return best.get(0);
    }

    /** Whether two references that resolve to one name mean the same file, and do not merely end alike. */
    static boolean meanTheSame(String reference, String other, String from) {
        List<String> one = steps(from + "/../" + reference);
        List<String> two = steps(from + "/../" + other);
        return one.equals(two) || fit(one, two) / 2 == Math.min(one.size(), two.size());
    }

    @Override
    public byte[] read(String name) {
        byte[] bytes = files.get(name);
        if (bytes == null) {
            throw notUploaded(name, "");
        }
        Limits.checkSize(name, bytes.length, Limits.MESH_BYTES);
        return bytes;
    }

    private static BadInputException notUploaded(String name, String advice) {
        return new BadInputException(name, "no such file was uploaded" + advice);
    }

    /** Higher the more steps agree from the file's name backwards; the same letter case breaks a tie. */
    private static int fit(List<String> wanted, List<String> offered) {
        if (wanted.equals(offered)) {
            return Integer.MAX_VALUE;
        }
        int agreeing = 0;
        boolean sameCase = true;
        while (agreeing < Math.min(wanted.size(), offered.size())) {
            String one = wanted.get(wanted.size() - 1 - agreeing);
            String other = offered.get(offered.size() - 1 - agreeing);
            if (!one.toLowerCase(Locale.ROOT).equals(other.toLowerCase(Locale.ROOT))) {
                break;
            }
            sameCase &= one.equals(other);
            agreeing++;
        }
        return agreeing == 0 ? 0 : 2 * agreeing + (sameCase ? 1 : 0);
    }

    /** The folders and the name of a path. Accents are composed, because macOS hands them over decomposed. */
    private static List<String> steps(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : Normalizer.normalize(path, Normalizer.Form.NFC).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return List.copyOf(steps);
    }
}
