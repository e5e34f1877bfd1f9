package org.outward.language.internal.validation.statements;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.outward.common.Spelling;
import org.outward.language.Location;
import org.outward.language.Source;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Run;
import org.outward.language.ast.Value;
import org.outward.language.ast.Variable;
import org.outward.language.internal.scoping.Declarations;
import org.outward.language.internal.scoping.Names;
import org.outward.language.internal.syntax.Line;
import org.outward.language.internal.syntax.LineMatcher;
import org.outward.language.internal.syntax.Lines;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;
import org.outward.language.internal.syntax.Trait;
import org.outward.language.internal.syntax.ValueRole;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/** Reports names that refer to nothing, unless a fault already reported may be the cause. */
final class UnknownNames {
    private final Reporter reporter;
    private final Set<String> inBrokenDeclarations = new HashSet<>();
    private final Set<EObject> reported = new HashSet<>();
    private boolean importFailed;

    UnknownNames(Reporter reporter) {
        this.reporter = reporter;
        for (Source source : reporter.program().sources()) {
            Declarations declarations = Declarations.of(source.script());
            importFailed |= declarations.imports().stream()
                    .anyMatch(statement -> declarations.outcome(statement).script() == null);
            for (Line line : ScriptText.of(source.script()).lines()) {
                if (line.fault() != Line.Fault.NONE) {
                    noteBroken(line.code());
                }
            }
        }
    }

    private void noteBroken(List<Token> code) {
        String first = Lines.likelyFirstWord(code);
        importFailed |= first.equals("import");
        // In other languages, `set x = 5` is a declaration.
        if (code.get(0).kind() != Token.Kind.KEYWORD || Trait.DECLARES.marksFirstWord(first) || first.equals("set")) {
            code.forEach(token -> inBrokenDeclarations.add(Spelling.fold(token.text())));
        }
    }

    /** Whether the name might have been declared, had a broken line or import worked. */
    boolean mayBeDeclared(String name) {
        return importFailed || inBrokenDeclarations.contains(Spelling.fold(name));
    }

    /** A bare word that stands, or is passed on to, where a number, text or date is needed. */
    void variable(Value word, ValueRole needed) {
        Location place = reporter.program().locate(word);
        String name = place.text();
        if (mayBeDeclared(name) || reporter.isFull() || !reported.add(word)) {
            return;
        }
        List<Token> line = ScriptText.of(word).codeAt(place.offset());
        List<String> keywords = LineMatcher.match(line.stream()
                        .filter(token -> token.offset() < place.offset())
                        .toList())
                .keywords();
        if (keywords.contains(Spelling.fold(name))) {
            String message = "What follows " + Words.code(name) + " is missing or wrong.";
            reporter.error("incomplete", word, message, Words.forms(Line.keywords(line)));
            return;
        }
        List<String> known =
                Names.variables(word).stream().map(Variable::getName).toList();
        Optional<String> guess = Spelling.closest(name, known).or(() -> Spelling.closest(name, keywords));
        String fix = Words.didYouMean(guess) + (known.isEmpty() ? "" : Words.theyAre("known name", known));
        Optional<Variable> elsewhere =
                EcoreUtil2.getAllContentsOfType(EcoreUtil.getRootContainer(word), Variable.class).stream()
                        .filter(variable -> variable.getName().equals(name))
                        .findFirst();
        if (elsewhere.isPresent()) {
            fix = "The one on line "
                    + reporter.program().locate(elsewhere.get()).line()
                    + " is known only below that line, and only inside its own block. " + fix;
        } else if (guess.isEmpty() && (needed == ValueRole.TEXT || needed == ValueRole.DATA_FILE)) {
            String quoted = Literals.quoted(name);
            String message = Words.code(name) + " is not a parameter, so it must stand in quotation marks.";
            reporter.error("missing-quotes", place, message, "Write " + Words.code(quoted) + ".", Optional.of(quoted));
            return;
        } else if (guess.isEmpty()) {
            fix = "Write " + needed.words() + " here, or declare the name first with `parameter`. " + fix;
        }
        reporter.error("unknown-name", place, "There is no parameter " + Words.code(name) + " here.", fix, guess);
    }

    void recipe(Run run) {
        Location place = reporter.locate(run, Names.reference(run));
        if (mayBeDeclared(place.text()) || !reported.add(run)) {
            return;
        }
        List<String> known = Names.recipes(run).stream().map(Recipe::getName).toList();
        Optional<String> guess = Spelling.closest(place.text(), known);
        String fix = known.isEmpty()
                ? "Write it with `recipe`, or import the script that has it, as in `import \"recipes/standard.risk\"`."
                : Words.didYouMean(guess) + Words.theyAre("recipe", known);
        reporter.error("unknown-recipe", place, "There is no recipe " + Words.code(place.text()) + ".", fix, guess);
    }
}
