package org.outward.language.internal.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.outward.language.Source;
import org.outward.language.internal.Limits;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.LineMatcher;
import org.outward.language.internal.syntax.OutwardGrammar;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/** Reports the lines of a script that are no statements, and blocks that are never closed. */
record SyntaxCheck(Source source, Reporter reporter) {

    void check() {
        ScriptText text = ScriptText.of(source.script());
        if (text.isTooLarge()) {
            reporter.error(
                    "script-too-large",
                    source.locate(0, 0),
                    "This script is too large: the limits are 1 MB and " + Words.number(Limits.LINES) + " lines.",
                    "Keep data in a file of its own, and read it with `load data`.",
                    Optional.empty());
        }
        for (Line line : text.lines()) {
            if (line.fault() != Line.Fault.NONE && !reporter.isFull()) {
                report(line);
            }
        }
        checkEnds(text.lines());
    }

    private void report(Line line) {
        List<Token> code = line.code();
        switch (line.fault()) {
            case STRAY_END ->
                error(
                        "stray-end",
                        code.get(0),
                        "This `end` has no block to close.",
                        "Remove it. Only " + Words.all(OutwardGrammar.BLOCK_NAMES.values()) + " need an `end`.");
            case REPEATED_OPTION ->
                repeated(code.get(LineMatcher.match(code).repeatedOption().orElseThrow()));
            case TOO_LONG ->
                error(
                        "line-too-long",
                        code.get(0),
                        "This line has more than " + Words.number(Limits.TOKENS_IN_A_LINE) + " words and signs.",
                        "Split it into several statements.");
            case TOO_DEEP -> {
                error(
                        "too-deep",
                        code.get(0),
                        "Blocks or brackets are nested more than " + Limits.NESTING + " deep here.",
                        "Use fewer levels.");
                reporter.mute("too-deep", "missing-end");
            }
            default -> new BrokenLineCheck(source, code, reporter).report();
        }
    }

    private void repeated(Token option) {
        boolean isPart = option.spelling().equals("tail") || option.spelling().equals("trimmed");
        error(
                "repeated-option",
                option,
                isPart
                        ? "A measure takes one `tail` or one `trimmed`."
                        : Words.code(option.text()) + " is given twice on this line.",
                isPart ? "Write a `measure rho` line for each." : "Keep one of the two.");
    }

    private void checkEnds(List<Line> lines) {
        Deque<Line> open = new ArrayDeque<>();
        List<Line> suspects = new ArrayList<>();
        boolean sure = true;
        for (Line line : lines) {
            if (line.role() == Line.Role.OPENS) {
                open.push(line);
                sure &= line.code().get(0).kind() == Token.Kind.KEYWORD;
            } else if (line.role() == Line.Role.CLOSES) {
                Line start = open.pop();
                // An end further left than its block was probably meant for the block around it.
                if (!open.isEmpty() && indent(line) < indent(start)) {
                    suspects.add(start);
                }
            }
        }
        if (open.isEmpty()) {
            return;
        }
        reporter.mute("misplaced", "recursion", "export-in-block", "export-twice");
        if (sure) {
            Token first = (suspects.isEmpty() ? open.getFirst() : suspects.get(0))
                    .code()
                    .get(0);
            error(
                    "missing-end",
                    first,
                    "This " + Words.code(OutwardGrammar.BLOCK_NAMES.getOrDefault(first.spelling(), first.spelling()))
                            + " has no `end`.",
                    "Add a line with `end` after the last line that belongs to it.");
        }
    }

    private static int indent(Line line) {
        return line.code().get(0).offset() - line.tokens().get(0).offset();
    }

    private void error(String code, Token token, String message, String fix) {
        reporter.error(code, source.locate(token.offset(), token.text().length()), message, fix, Optional.empty());
    }
}
