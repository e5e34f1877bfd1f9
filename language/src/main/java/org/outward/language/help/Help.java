package org.outward.language.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.Lines;

/** What each statement means, from the one text that editors, error messages and the manual share. */
public final class Help {
    private static final List<Topic> TOPICS = read();

    private Help() {}

    /** In the order of the manual. */
    public static List<Topic> topics() {
        return TOPICS;
    }

    /** The topic of the statement on a line, even an unfinished one, once its keywords tell which it is. */
    public static Optional<Topic> forLine(String line) {
        List<String> keywords =
                line.isEmpty() ? List.of() : Line.keywords(Lines.of(line).get(0).tokens());
        List<Topic> topics = startingWith(keywords);
        return topics.stream()
                .filter(topic -> topics.size() == 1 || topic.name().equals(keywords.get(0)))
                .findFirst();
    }

    /** The topics whose names agree longest with a line's keywords, which are in lower case. */
    public static List<Topic> startingWith(List<String> keywords) {
        List<String> words = keywords.stream()
                .filter(word -> !word.equals("log"))
                .map(word -> word.equals("centre") ? "center" : word.equals("to") ? "from" : word)
                .toList();
        List<Topic> best = new ArrayList<>();
        int longest = 1;
        for (Topic topic : TOPICS) {
            String[] name = topic.name().split(" ");
            int shared = 0;
            while (shared < Math.min(name.length, words.size()) && name[shared].equals(words.get(shared))) {
                shared++;
            }
            if (shared > longest) {
                longest = shared;
                best.clear();
            }
            if (shared == longest) {
                best.add(topic);
            }
        }
        return best;
    }

    private static List<Topic> read() {
        try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream("help.txt"))) {
            List<Topic> topics = new ArrayList<>();
            String group = "";
            for (String paragraph : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\r?\n\r?\n")) {
                if (paragraph.startsWith("= ")) {
                    group = paragraph.substring(2);
                } else if (paragraph.startsWith("# ")) {
                    topics.add(topic(group, paragraph.lines().toList()));
                }
            }
            return List.copyOf(topics);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Topic topic(String group, List<String> lines) {
        List<String> meaning = lines.stream()
                .filter(line -> !line.matches("(#|form:|example:|snippet:|also:) .*"))
                .toList();
        return new Topic(
                group,
                lines.get(0).substring(2),
                labelled("form: ", lines),
                String.join("\n\n", meaning),
                String.join("\n", labelled("example: ", lines)),
                String.join("\n", labelled("snippet: ", lines)),
                labelled("also: ", lines).stream().flatMap(Help::synonyms).toList());
    }

    private static Stream<Topic.Synonym> synonyms(String text) {
        String[] remark = text.split(" \\| ", 2);
        String[] line = remark[0].split(" -> ", 2);
        return Stream.of(line[0].split(", "))
                .map(words -> new Topic.Synonym(
                        List.of(words.split(" ")), line.length > 1 ? line[1] : "", remark.length > 1 ? remark[1] : ""));
    }

    private static List<String> labelled(String label, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(label))
                .map(line -> line.substring(label.length()))
                .toList();
    }
}
