package org.outward.language.editing.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.outward.common.CalendarUnit;
import org.outward.common.FormulaFunction;
import org.outward.common.Spelling;
import org.outward.language.KnownColumn;
import org.outward.language.Program;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.RecipeParameter;
import org.outward.language.ast.Statement;
import org.outward.language.ast.Variable;
import org.outward.language.editing.Span;
import org.outward.language.editing.assist.Proposal.Kind;
import org.outward.language.help.Help;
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
public final class Completer {
    private static final Token BLANK = new Token(Token.Kind.NAME, 0, "_");

    private final String text;
    private final Function<String, Program> load;
    private final DataExplainer data;
    private final Line line;

    /** The line's tokens on either side of the word at the cursor. */
    private final List<Token> before = new ArrayList<>();

    private final List<Token> after = new ArrayList<>();
    private final Token current;
    private final Span replaced;
    private final Proposals proposals;
    private boolean offersLabels;

    private Completer(String text, int offset, Function<String, Program> load, DataExplainer data) {
        this.text = text;
        this.load = load;
        this.data = data;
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
        this.replaced = Span.between(touched.offset(), Math.min(touched.end(), text.length()));
        this.proposals = new Proposals(text, replaced);
    }

    /**
     * What may be typed at a cursor and agrees with the word begun there, best first. The line may be unfinished.
     *
     * @param load gives the program that the script would be with some other text; it is called at most once, with the
     *     cursor's line mended
     */
    public static List<Proposal> at(
            Path script, String text, int offset, Function<String, Program> load, DataExplainer data) {
        Completer completer = new Completer(text, offset, load, data);
        return completer.proposals.followsClosingMark() ? List.of() : completer.complete(script, offset);
    }

    private List<Proposal> complete(Path script, int offset) {
        Set<ValueRole> roles = addAllowed();
        String typed = text.substring(replaced.offset(), offset);
        boolean quoted = !typed.isEmpty() && !Character.isLetter(typed.codePointAt(0)) && typed.charAt(0) != '_';
        String start = quoted ? typed.substring(1) : typed;
        boolean passesText = typed.startsWith("\"")
                && !before.isEmpty()
                && Trait.PASSES_VALUES.marksFirstWord(before.get(0).spelling());
        List<Proposal> found = new ArrayList<>(proposals.matching(start));
        for (ValueRole role : List.of(ValueRole.DATA_FILE, ValueRole.SCRIPT_FILE)) {
            if (roles.contains(role) || (passesText && role == ValueRole.DATA_FILE)) {
                found.addAll(FileProposals.of(script, role, start, new Proposals(text, replaced)));
            }
        }
        return found;
    }

    /** Adds all but files, and returns the roles that a name or text could have at the cursor. */
    private Set<ValueRole> addAllowed() {
        LineMatcher.Match match = LineMatcher.match(before);
        boolean inText = current.kind() == Token.Kind.STRING || current.kind() == Token.Kind.OPEN_STRING;
        boolean inWord = current.isWord() || current.text().isEmpty();
        if (match.slots().size() < before.size() || !(inText || inWord)) {
            return Set.of();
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
                    .forEach(proposals::addStatement);
        } else if (inWord) {
            match.keywords().forEach(keyword -> addKeyword(match, keyword));
        }
        if (inWord && roles.contains(ValueRole.KEY)) {
            Arrays.stream(CalendarUnit.values())
                    .forEach(unit -> proposals.add(unit.word(), Kind.KEYWORD, "period", null, unit.word()));
        }
        if (inWord && roles.contains(ValueRole.FORMULA) && !offersLabels) {
            Arrays.stream(FormulaFunction.values()).forEach(proposals::addFunction);
        }
        if (inWord && roles.contains(ValueRole.PENALTY)) {
            proposals.add("local", Kind.KEYWORD, "", null, "local");
        }
        return roles;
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
        String mended = tokens.stream().map(Token::text).collect(Collectors.joining(" "));
        Explanation help = Help.forLine(mended).map(Explanations::statement).orElse(null);
        proposals.add(phrase.toString(), Kind.KEYWORD, "", help, phrase.toString());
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
        List<KnownColumn> columns = program.columnsAt(here);
        String tested = roles.contains(ValueRole.FORMULA) && !columns.isEmpty() ? testedColumn() : null;
        for (KnownColumn column : columns) {
            if (Spelling.fold(column.name()).equals(tested)) {
                offersLabels = !column.labels().isEmpty() && !column.holdsNumbers();
                column.labels()
                        .forEach(label -> proposals.add(
                                label,
                                Kind.KEYWORD,
                                "a value of " + column.name(),
                                null,
                                column.holdsNumbers() ? label : Literals.quoted(label)));
            }
        }
        for (KnownColumn column : wantsColumns && !offersLabels ? columns : List.<KnownColumn>of()) {
            if (column.holdsNumbers() || !roles.contains(ValueRole.NUMBER_COLUMN)) {
                String name = inText ? Literals.quoted(column.name()) : Literals.column(column.name());
                proposals.add(column.name(), Kind.COLUMN, column.content(), data.column(column), name);
            }
        }
        if (!inText) {
            addDeclared(roles, program, here);
        }
    }

    /** The folded name before the {@code =} or {@code in (} that the cursor follows; empty if there is none. */
    private String testedColumn() {
        int at = before.size() - 1;
        while (at > 2 && before.get(at).text().equals(",")) {
            at -= 2;
        }
        boolean inList = at > 1
                && before.get(at).text().equals("(")
                && before.get(at - 1).spelling().equals("in");
        boolean afterEquals = at == before.size() - 1
                && LineMatcher.match(before).slots().get(at).role() == ValueRole.COMPARISON;
        if (!inList && !afterEquals) {
            return "";
        }
        Token name = before.get(!inList ? at - 1 : before.get(at - 2).spelling().equals("not") ? at - 3 : at - 2);
        return Spelling.fold(
                name.kind() == Token.Kind.STRING
                        ? name.text().substring(1, name.text().length() - 1)
                        : name.text());
    }

    private void addDeclared(Set<ValueRole> roles, Program program, Statement here) {
        if (roles.contains(ValueRole.RECIPE)) {
            Names.recipes(here).forEach(recipe -> proposals.addRecipe(program, recipe));
            return;
        }
        Recipe recipe = roles.contains(ValueRole.RECIPE_PARAMETER)
                ? Names.recipe(here, before.get(1).text())
                : null;
        for (Variable parameter : recipe == null ? List.<RecipeParameter>of() : recipe.getParameters()) {
            proposals.addVariable(parameter.getName() + " = ", program.locate(parameter));
        }
        for (Variable variable : Names.variables(here)) {
            proposals.addVariable(variable.getName(), program.locate(variable));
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
