package org.outward.language.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.ast.Block;
import org.outward.language.ast.BrokenBlock;
import org.outward.language.ast.BrokenLine;
import org.outward.language.ast.Import;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Run;
import org.outward.language.ast.Statement;
import org.outward.language.editing.OutlineItem.Kind;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Trait;

/** The shape of a script: its outline, its folds, and the lines up to which it is worth running. */
public final class Structure {
    private Structure() {}

    public static List<OutlineItem> outline(Program program) {
        return items(program, program.script().getStatements());
    }

    private static List<OutlineItem> items(Program program, List<Statement> statements) {
        List<OutlineItem> items = new ArrayList<>();
        for (Statement statement : statements) {
            if (!(statement instanceof BrokenLine)) {
                Location head = program.locate(statement);
                int end = Math.min(
                        NodeModelUtils.getNode(statement).getEndOffset(),
                        program.main().text().length());
                items.add(new OutlineItem(
                        head.text().strip().replaceAll("\\h+", " "),
                        kind(statement),
                        Span.between(head.offset(), Math.max(end, head.offset() + head.length())),
                        Span.of(head),
                        statement instanceof Block block ? items(program, block.getBody()) : List.of()));
            }
        }
        return items;
    }

    private static Kind kind(Statement statement) {
        if (Trait.DATA_STEP.marks(statement)) {
            return Kind.DATA;
        } else if (Trait.SETTING.marks(statement)) {
            return Kind.SETTING;
        } else if (Trait.REPORT_TEXT.marks(statement)) {
            return Kind.TEXT;
        } else if (statement instanceof Block) {
            boolean unnamedRecipe =
                    statement instanceof BrokenBlock broken && broken.getText().equalsIgnoreCase("recipe");
            return statement instanceof Recipe || unnamedRecipe ? Kind.RECIPE : Kind.BLOCK;
        } else if (statement instanceof Parameter) {
            return Kind.PARAMETER;
        }
        return statement instanceof Import ? Kind.IMPORT : statement instanceof Run ? Kind.RUN : Kind.RESULT;
    }

    public static List<Integer> runLines(Program program) {
        return runLines(program, program.script().getStatements());
    }

    private static List<Integer> runLines(Program program, List<Statement> statements) {
        List<Integer> lines = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Block block && !(block instanceof Recipe || block instanceof BrokenBlock)) {
                lines.addAll(runLines(program, block.getBody()));
            } else if (statement instanceof Run || showsResult(statement)) {
                lines.add(program.locate(statement).line());
            }
        }
        return lines;
    }

    /** A run up to a line writes no files, so an export gets no link. */
    private static boolean showsResult(Statement statement) {
        return !(statement instanceof BrokenLine || Trait.EXPORT.marks(statement)) && kind(statement) == Kind.RESULT;
    }

    public static List<Fold> folds(Program program) {
        List<Line> lines = ScriptText.of(program.script()).lines();
        List<Fold> folds = new ArrayList<>();
        Deque<Integer> openers = new ArrayDeque<>();
        int comments = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.role() == Line.Role.OPENS) {
                openers.push(i);
            } else if (line.role() == Line.Role.CLOSES && !openers.isEmpty()) {
                folds.add(new Fold(openers.pop() + 1, i + 1, false));
            }
            comments = line.isComment() ? comments + 1 : 0;
            if (comments > 1 && (i + 1 == lines.size() || !lines.get(i + 1).isComment())) {
                folds.add(new Fold(i + 2 - comments, i + 1, true));
            }
        }
        folds.sort(Comparator.comparingInt(Fold::firstLine));
        return folds;
    }
}
