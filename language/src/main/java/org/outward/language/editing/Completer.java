package org.outward.language.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.outward.language.DataCatalog;
import org.outward.language.Program;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.RecipeParameter;
import org.outward.language.ast.Statement;
import org.outward.language.ast.Variable;
import org.outward.language.help.Help;
import org.outward.language.help.Topic;
import org.outward.language.internal.scoping.Names;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.LineMatcher;
import org.outward.language.internal.syntax.Lines;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.Slot;
import org.outward.language.internal.syntax.Token;
import org.outward.language.internal.syntax.Trait;
import org.outward.language.internal.syntax.ValueRole;

/** Asks the grammar what may follow the start of a line, and the checks which names are known there. */
final class Completer {
    private static final Token BLANK = new Token(Token.Kind.NAME, 0, "_");

    private final String text;
    private final Function<String, Program> load;
    private final Line line;

    /** The line's tokens on either side of the word at the cursor. */
    private final List<Token> before = new ArrayList<>();

    private final List<Token> after = new ArrayList<>();
    private final List<Proposal> proposals = new ArrayList<>();
    private final Token current;

    Completer(String text, int offset, Function<String, Program> load) {
        this.text = text;
        this.load = load;
        // The added break gives a cursor at the very end a line to stand on.
        this.line = Lines.of(text + "\r\n").stream()
                .filter(each -> each.tokens().get(0).offset() <= offset)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        Token touched = new Token(Token.Kind.SPACE, offset, "");
        for (Token token : line.tokens()) {
            boolean isBlank = token.kind() == Token.Kind.SPACE || token.kind() == Token.Kind.NEWLINE;
            boolean isClosed = token.kind() == Token.Kind.SYMBOL || token.kind() == Token.Kind.STRING;
            if (!isBlank && token.offset() < offset && offset < token.end() + (isClosed ? 0 : 1)) {
                touched = token;
            } else if (Line.isCode(token)) {
                (token.offset() < offset ? before : after).add(token);
            }
        }
        this.current = touched;
    }

    Completions complete() {
        LineMatcher.Match match = LineMatcher.match(before);
        boolean inText = current.kind() == Token.Kind.STRING || current.kind() == Token.Kind.OPEN_STRING;
        boolean inWord = current.isWord() || current.text().isEmpty();
        if (match.slots().size() < before.size() || !(inText || inWord)) {
            return result(Set.of());
        }
        Set<ValueRole> roles = match.expected().stream()
                .filter(slot -> slot.kind() == Token.Kind.NAME || slot.kind() == Token.Kind.STRING)
                .map(Slot::role)
                .filter(role -> role != ValueRole.NEW_NAME && role != ValueRole.ALIAS)
                .collect(Collectors.toSet());
        if (!roles.isEmpty()) {
            addNames(match, roles, inText);
        }
        if (inWord && before.isEmpty()) {
            boolean inBlock = line.depth() > 0 || line.role() == Line.Role.CLOSES;
            Help.topics().stream()
                    .filter(topic -> inBlock
                            ? !Trait.TOP_LEVEL.marksFirstWord(topic.name().split(" ")[0])
                            : !topic.name().equals("end"))
                    .forEach(topic -> proposals.add(new Proposal.StatementStart(topic.name(), topic)));
        } else if (inWord) {
            match.keywords().forEach(keyword -> addKeyword(match, keyword));
        }
        if (inWord && roles.contains(ValueRole.PENALTY)) {
            proposals.add(new Proposal.Keywords("local", null));
        }
        return result(roles);
    }

    private Completions result(Set<ValueRole> roles) {
        boolean passesText = current.text().startsWith("\"")
                && !before.isEmpty()
                && Trait.PASSES_VALUES.marksFirstWord(before.get(0).spelling());
        Completions.FileSort files = roles.contains(ValueRole.DATA_FILE) || passesText
                ? Completions.FileSort.DATA
                : roles.contains(ValueRole.SCRIPT_FILE) ? Completions.FileSort.SCRIPT : Completions.FileSort.NONE;
        return new Completions(current.offset(), current.end(), proposals, files);
    }

    /** Adds a keyword with those that must follow it, as in {@code by column}. */
    private void addKeyword(LineMatcher.Match match, String keyword) {
        if (match.wouldRepeat(keyword) || Trait.VARIANT.marksFirstWord(keyword)) {
            return;
        }
        List<Token> tokens = new ArrayList<>(before);
        tokens.add(new Token(Token.Kind.KEYWORD, 0, keyword));
        StringBuilder phrase = new StringBuilder(keyword);
        for (LineMatcher.Match next = LineMatcher.match(tokens);
                next.isOnlyOneKeywordNext();
                next = LineMatcher.match(tokens)) {
            tokens.add(new Token(Token.Kind.KEYWORD, 0, next.keywords().get(0)));
            phrase.append(' ').append(next.keywords().get(0));
        }
        Optional<Topic> topic = Help.forLine(tokens.stream().map(Token::text).collect(Collectors.joining(" ")));
        proposals.add(new Proposal.Keywords(phrase.toString(), topic.orElse(null)));
    }

    private void addNames(LineMatcher.Match match, Set<ValueRole> roles, boolean inText) {
        boolean wantsColumns = roles.stream().anyMatch(role -> role.isColumn() || role == ValueRole.ANY_VALUE);
        if ((inText && !wantsColumns) || roles.contains(ValueRole.SCRIPT_FILE)) {
            return;
        }
        boolean readsFile = wantsColumns && match.slots().stream().anyMatch(slot -> slot.role() == ValueRole.DATA_FILE);
        String stand = readsFile ? readingLine() : line.role() == Line.Role.OPENS ? "repeat 1 times" : "summary";
        int start = before.get(0).offset();
        int end = Math.min(
                text.length(), line.tokens().get(line.tokens().size() - 1).offset());
        Program program = load.apply(text.substring(0, start) + stand + text.substring(end));
        Statement here = EcoreUtil2.getAllContentsOfType(program.script(), Statement.class).stream()
                .filter(statement -> program.locate(statement).offset() == start)
                .findFirst()
                .orElse(null);
        if (here == null) {
            return;
        }
        if (wantsColumns) {
            boolean anyKind = !roles.contains(ValueRole.NUMBER_COLUMN);
            program.columnsAt(here).stream()
                    .filter(column -> anyKind
                            || column.kind() == DataCatalog.Kind.NUMBER
                            || column.kind() == DataCatalog.Kind.ROW_NUMBER)
                    .forEach(column -> proposals.add(new Proposal.ColumnName(
                            inText ? Literals.quoted(column.name()) : Literals.column(column.name()), column)));
        }
        if (!inText) {
            addDeclared(roles, program, here);
        }
    }

    private void addDeclared(Set<ValueRole> roles, Program program, Statement here) {
        if (roles.contains(ValueRole.RECIPE)) {
            for (Recipe recipe : Names.recipes(here)) {
                List<String> parameters =
                        recipe.getParameters().stream().map(Variable::getName).toList();
                proposals.add(new Proposal.RecipeName(recipe.getName(), program.locate(recipe), parameters));
            }
            return;
        }
        Recipe recipe = roles.contains(ValueRole.RECIPE_PARAMETER)
                ? Names.recipe(here, before.get(1).text())
                : null;
        for (Variable parameter : recipe == null ? List.<RecipeParameter>of() : recipe.getParameters()) {
            proposals.add(new Proposal.ArgumentName(parameter.getName() + " = ", program.locate(parameter)));
        }
        for (Variable variable : Names.variables(here)) {
            proposals.add(new Proposal.VariableName(variable.getName(), program.locate(variable)));
        }
    }

    /** The line without its choice of columns and without the option being typed, so that it can be checked. */
    private String readingLine() {
        List<Token> tokens = new ArrayList<>(before);
        if (before.get(before.size() - 1).spelling().equals("date")) {
            tokens.remove(tokens.size() - 1);
        } else {
            tokens.add(BLANK);
        }
        List<Token> whole = Stream.concat(tokens.stream(), after.stream()).toList();
        List<Token> usable = LineMatcher.match(whole).complete() ? whole : tokens;
        List<String> kept = new ArrayList<>();
        boolean inColumns = false;
        for (Token token : LineMatcher.match(usable).marked(usable)) {
            if (token.kind() == Token.Kind.KEYWORD && !token.spelling().equals("as")) {
                inColumns = token.spelling().equals("columns");
            }
            if (!inColumns) {
                kept.add(token.text());
            }
        }
        return String.join(" ", kept);
    }
}
