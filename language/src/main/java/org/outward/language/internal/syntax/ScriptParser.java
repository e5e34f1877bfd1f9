package org.outward.language.internal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.outward.language.internal.Limits;
import org.outward.language.parser.antlr.OutwardAntlrTokenFileProvider;
import org.outward.language.parser.antlr.OutwardParser;
import org.outward.language.parser.antlr.internal.InternalOutwardParser;

/** The generated parser, fed line by line. It needs no injector, which would double the start-up time of a run. */
public final class ScriptParser extends OutwardParser {
    private static final AntlrTokenDefProvider TOKEN_NAMES = new AntlrTokenDefProvider();
    private static final Map<String, Integer> TOKEN_TYPES = new HashMap<>();

    static {
        TOKEN_NAMES.setAntlrTokenFileProvider(new OutwardAntlrTokenFileProvider());
        TOKEN_NAMES.getTokenDefMap().forEach((type, name) -> TOKEN_TYPES.put(name, type));
    }

    @Override
    protected IParseResult doParse(String ruleName, CharStream in, NodeModelBuilder nodes, int initialLookAhead) {
        String whole = in.size() == 0 ? "" : in.substring(0, in.size() - 1);
        // An oversized script is refused unread.
        String text = whole.length() > Limits.SCRIPT_BYTES || whole.lines().count() > Limits.LINES ? "" : whole;
        List<Line> lines = Lines.of(text);
        XtextTokenStream tokens = new XtextTokenStream(new LineTokenSource(text, lines, TOKEN_TYPES), TOKEN_NAMES);
        setInitialHiddenTokens(tokens);
        InternalOutwardParser parser = new InternalOutwardParser(tokens, OutwardGrammar.RULES);
        parser.setTokenTypeMap(TOKEN_NAMES.getTokenDefMap());
        parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
        parser.setNodeModelBuilder(nodes);
        DefaultEcoreElementFactory elements = new DefaultEcoreElementFactory() {
            @Override
            protected Object getTokenAsStringIfPossible(Object value) {
                return value instanceof org.antlr.runtime.Token token ? token.getText() : value;
            }
        };
        elements.setConverterService(new TerminalValues());
        parser.setSemanticModelBuilder(elements);
        try {
            IParseResult result = parser.parse(ruleName);
            result.getRootASTElement().eAdapters().add(new ScriptText(text, lines, text.length() < whole.length()));
            return result;
        } catch (RecognitionException e) {
            throw new ParseException(e.getMessage(), e);
        }
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new NodeModelBuilder();
    }

    /** A string loses its quotation marks and has no escapes; every other token stays as it is written. */
    private static final class TerminalValues implements IValueConverterService {
        @Override
        public Object toValue(String text, String rule, INode node) {
            return rule.endsWith("STRING") ? text.substring(1, text.length() - 1) : text;
        }

        @Override
        public String toString(Object value, String rule) {
            return rule.endsWith("STRING") ? "\"" + value + "\"" : value.toString();
        }
    }
}
