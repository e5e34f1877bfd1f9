package org.outward.language;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.outward.language.Constant.Kind;
import org.outward.language.ast.Argument;
import org.outward.language.ast.DataSource;
import org.outward.language.ast.DateValue;
import org.outward.language.ast.NameValue;
import org.outward.language.ast.NumberValue;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.RecipeParameter;
import org.outward.language.ast.Run;
import org.outward.language.ast.Script;
import org.outward.language.ast.Statement;
import org.outward.language.ast.TextValue;
import org.outward.language.ast.Value;
import org.outward.language.ast.Variable;
import org.outward.language.internal.scoping.Declarations;
import org.outward.language.internal.scoping.Names;
import org.outward.language.internal.scoping.ScriptFiles;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.Scanner;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;

/**
 * The values of the names at one point of a run. Immutable and safe to share between threads.
 *
 * <p>A {@code parameter} line needs no binding: its name is followed to its value. In a program without errors, every
 * value has the type and range that its place asks for, so the typed methods do not fail.
 */
public final class Bindings {
    /** Top-level parameters: those set from outside, and the others as they are worked out. */
    private final Map<Variable, Constant> global;

    private final Map<Variable, Constant> local;

    private Bindings(Map<Variable, Constant> global, Map<Variable, Constant> local) {
        this.global = global;
        this.local = local;
    }

    /** The bindings for the top level, whose parameters may have values that were set from outside the script. */
    static Bindings of(List<Source> sources, Map<String, String> settings) {
        Bindings defaults = new Bindings(new HashMap<>(), Map.of());
        Map<Variable, Constant> values = new ConcurrentHashMap<>();
        for (Source source : sources) {
            settings.forEach((name, text) -> {
                Parameter parameter = Declarations.of(source.script()).parameter(source.script(), name);
                if (parameter != null) {
                    Kind usual = defaults.find(parameter.getValue())
                            .map(Constant::kind)
                            .orElse(Kind.TEXT);
                    values.put(parameter, parse(text, usual));
                }
            });
        }
        return new Bindings(values, Map.of());
    }

    /** These bindings and one more, for a pass of {@code for each}. */
    public Bindings with(Variable variable, Constant value) {
        Map<Variable, Constant> extended = new HashMap<>(local);
        extended.put(variable, value);
        return new Bindings(global, extended);
    }

    /** The bindings for the body of the recipe that a {@code run} names. */
    public Bindings call(Run run) {
        List<RecipeParameter> parameters = run.getRecipe().getParameters();
        Map<Variable, Constant> values = new HashMap<>();
        Set<Variable> given = new HashSet<>();
        int position = 0;
        for (Argument argument : run.getArguments()) {
            Variable parameter = Names.isNamed(argument) ? argument.getParameter() : parameters.get(position++);
            given.add(parameter);
            find(argument.getValue()).ifPresent(value -> values.put(parameter, value));
        }
        // A default may name an earlier parameter, so the new bindings are filled in order.
        Bindings inside = new Bindings(global, values);
        for (RecipeParameter parameter : parameters) {
            if (!given.contains(parameter)) {
                inside.find(parameter.getDefaultValue()).ifPresent(value -> values.put(parameter, value));
            }
        }
        return inside;
    }

    public Constant constant(Value value) {
        return find(value)
                .orElseThrow(
                        () -> new IllegalStateException(Names.reference(value).getText() + " has no value here"));
    }

    /** Empty where the value depends on a variable that is not bound, as in a recipe that nothing runs. */
    public Optional<Constant> find(Value value) {
        Set<Variable> followed = new HashSet<>();
        Value current = value;
        Constant found = null;
        while (found == null && current instanceof NameValue name && name.getTarget() != null) {
            Variable variable = name.getTarget();
            found = local.getOrDefault(variable, global.get(variable));
            if (found == null) {
                if (!(variable instanceof Parameter parameter) || !followed.add(parameter)) {
                    return Optional.empty();
                }
                current = parameter.getValue();
            }
        }
        Constant result = found == null ? literal(current) : found;
        for (Variable variable : followed) {
            if (variable.eContainer() instanceof Script) {
                global.put(variable, result);
            }
        }
        return Optional.of(result);
    }

    /** Whether a value is a bare word, such as {@code even}, that names no parameter. */
    public boolean isWord(@Nullable Value value, String word) {
        return value != null
                && find(value)
                        .filter(found ->
                                found.kind() == Kind.COLUMN && found.text().equalsIgnoreCase(word))
                        .isPresent();
    }

    /** A statement of one line as it is written, with its values in place of its parameters. An absolute path loses its folder. */
    public String spell(Statement statement) {
        StringBuilder line = new StringBuilder();
        int end = NodeModelUtils.getNode(statement).getOffset();
        Map<Integer, String> values = new HashMap<>();
        for (NameValue name : EcoreUtil2.getAllContentsOfType(statement, NameValue.class)) {
            values.put(Names.reference(name).getOffset(), constant(name).spelling());
        }
        for (DataSource source : EcoreUtil2.getAllContentsOfType(statement, DataSource.class)) {
            if (Path.of(text(source.getFile())).isAbsolute()) {
                values.put(
                        ScriptText.firstToken(source.getFile()).getOffset(),
                        Literals.quoted(String.valueOf(file(source.getFile()).getFileName())));
            }
        }
        for (Token token : ScriptText.of(statement).codeAt(end)) {
            line.append(token.offset() > end ? " " : "").append(values.getOrDefault(token.offset(), token.text()));
            end = token.end();
        }
        return line.toString();
    }

    public double number(Value value) {
        return constant(value).number();
    }

    public int integer(Value value) {
        return Math.toIntExact((long) number(value));
    }

    /** A text or a column's name; of a number or date, its spelling. */
    public String text(Value value) {
        return constant(value).text();
    }

    /**
     * The absolute path of a file. A name is relative to the script in which it is written, whichever recipe it is
     * passed to; one that was set from outside is relative to the working folder.
     */
    public Path file(Value value) {
        Constant name = constant(value);
        Value origin = name.origin();
        return ScriptFiles.resolve(
                origin == null ? null : ScriptFiles.path(origin.eResource().getURI()), name.text());
    }

    public DataRequest request(DataSource source) {
        List<DataRequest.Choice> columns = new ArrayList<>();
        source.getColumns()
                .forEach(choice ->
                        columns.add(new DataRequest.Choice(text(choice.getColumn()), option(choice.getAlias()))));
        return new DataRequest(
                file(source.getFile()),
                text(source.getFile()),
                columns,
                option(source.getSheet()),
                option(source.getDateColumn()),
                source.getHeader() == null ? null : integer(source.getHeader()),
                option(source.getSeparator()),
                option(source.getDecimal()),
                option(source.getDatePattern()),
                option(source.getEncoding()));
    }

    private @Nullable String option(@Nullable Value value) {
        return value == null ? null : text(value);
    }

    private static Constant literal(Value value) {
        if (value instanceof NumberValue number) {
            return new Constant(Kind.NUMBER, number.getText(), value);
        } else if (value instanceof TextValue text) {
            return new Constant(Kind.TEXT, text.getText(), value);
        } else if (value instanceof DateValue date) {
            return new Constant(Kind.DATE, date.getText(), value);
        }
        return new Constant(Kind.COLUMN, Names.reference(value).getText(), value);
    }

    /** A shell strips quotation marks, so a parameter that holds a text or a column stays one without them. */
    private static Constant parse(String text, Kind usual) {
        String trimmed = text.strip();
        List<Token> tokens = Scanner.scan(trimmed);
        Token.Kind kind = tokens.size() == 1 ? tokens.get(0).kind() : Token.Kind.STRAY;
        if (kind == Token.Kind.STRING) {
            return new Constant(Kind.TEXT, trimmed.substring(1, trimmed.length() - 1), null);
        }
        if (usual == Kind.TEXT || usual == Kind.COLUMN) {
            return new Constant(usual, text, null);
        }
        return switch (kind) {
            case NUMBER -> new Constant(Kind.NUMBER, trimmed, null);
            case DATE -> new Constant(Kind.DATE, trimmed, null);
            default -> new Constant(Kind.TEXT, text, null);
        };
    }
}
