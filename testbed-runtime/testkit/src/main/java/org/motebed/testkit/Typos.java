package org.motebed.testkit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.motebed.api.RandomStream;

/** Small changes to a valid text, for a test that its reader accepts or clearly refuses whatever it is given. */
public final class Typos {
    private static final Pattern WORD = Pattern.compile("(?<=[ \\[=;,>\"])[\\w.%-]++(?!:)");
    private static final List<String> SPLINTERS = List.of(
            "",
            " ",
            "\n",
            "\t",
            "\r",
            "\0",
            ":",
            ",",
            ";",
            ".",
            "-",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "'",
            "#",
            "&a ",
            "*a",
            "*some",
            "!",
            "|",
            "?",
            "%",
            "%YAML 9",
            "---",
            "\\",
            "\"\\U9",
            "\"\\x",
            "null",
            "~",
            "0",
            "1e999",
            "1e-999",
            "NaN",
            "99999999999999999999",
            "0x",
            "all",
            "é",
            "\uD83D",
            "<",
            ">",
            "&",
            "-1",
            "70000",
            "[]",
            "{}");

    private Typos() {}

    public static String in(String text, RandomStream random) {
        StringBuilder mutant = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int from = random.nextInt(mutant.length() + 1);
            int to = Math.min(mutant.length(), from + random.nextInt(4));
            String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
            // A whole word, so that more mutants get past the parser.
            Matcher word = WORD.matcher(mutant);
            if (random.chance(0.5) && word.find(from)) {
                from = word.start();
                to = word.end();
            }
            mutant.replace(from, to, splinter);
        }
        return mutant.toString();
    }
}
