package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.outward.language.ast.NameValue;
import org.outward.language.ast.TextValue;
import org.outward.language.ast.Value;
import org.outward.language.editing.assist.DataExplainer;
import org.outward.language.editing.assist.Explanation;
import org.outward.language.internal.scoping.Names;
import org.outward.language.loading.Scripts;

/** What the tests share: made-up data files, the snippets, and the way golden files are compared. */
final class Fixtures {
    static final Path ROOT = Path.of(System.getProperty("outward.root"));
    static final Path SNIPPETS = ROOT.resolve("language/src/test/resources/snippets");

    /** Each file's columns; the mark before a name gives its kind. */
    private static final Map<String, String> FILES = Map.of(
            "claims.csv", "#Row,@Date,Building,Contents,Profits,$Region",
            "scenarios.csv", "Building,Contents,Profits",
            "apple.csv", "@Date,Close,Adj Close",
            "google.csv", "@Date,Close,Adj Close",
            "undated.csv", "Loss,ALAE",
            "keywords.csv", "@date,data,k,not,as,end,Größe,損失");

    static final DataCatalog CATALOG = request -> {
        String columns = FILES.get(request.file().getFileName().toString());
        if (request.written().equals("slow.csv")) {
            return new DataCatalog.NotKnown();
        }
        return columns == null
                ? new DataCatalog.Fault("There is no file \"" + request.written() + "\".", "Check its name.")
                : new DataCatalog.Columns(
                        Stream.of(columns.split(",")).map(Fixtures::column).toList());
    };

    static final DataExplainer NO_EXPLANATIONS = new DataExplainer() {
        @Override
        public Explanation column(KnownColumn column) {
            return new Explanation("", List.of(), List.of(), "");
        }

        @Override
        public Explanation file(DataRequest request) {
            return new Explanation("", List.of(), List.of(), "");
        }
    };

    private Fixtures() {}

    static Program load(String text) {
        return Scripts.load(Path.of("test.risk"), text, Map.of(), CATALOG);
    }

    static List<String> codes(Program program) {
        return program.problems().stream().map(Problem::code).toList();
    }

    static List<Path> snippets() throws IOException {
        try (Stream<Path> files = Files.list(SNIPPETS)) {
            return files.filter(file -> file.toString().endsWith(".risk"))
                    .sorted()
                    .toList();
        }
    }

    /** With {@code -Dregenerate}, first writes the file. */
    static void assertGolden(Path file, String actual) throws IOException {
        if (System.getProperty("regenerate") != null) {
            Files.writeString(file, actual);
        }
        assertThat(actual)
                .as("%s; -Dregenerate rewrites it", file.getFileName())
                .isEqualTo(Files.readString(file));
    }

    /** A tree on one line, with every feature that is set. */
    static String tree(EObject node) {
        if (node instanceof NameValue name) {
            return (name.getTarget() != null ? "$" : "") + Names.reference(name).getText();
        }
        if (node instanceof Value) {
            Object text = node.eGet(node.eClass().getEStructuralFeature("text"));
            return node instanceof TextValue ? "<" + text + ">" : text.toString();
        }
        return node.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> node.eIsSet(feature) || node.eGet(feature) instanceof Enum)
                .map(feature -> feature.getName() + "=" + shown(node, node.eGet(feature)))
                .collect(Collectors.joining(" ", node.eClass().getName() + "(", ")"));
    }

    private static String shown(EObject owner, Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> shown(owner, item)).toList().toString();
        }
        if (value instanceof EObject node) {
            return owner.equals(node.eContainer())
                    ? tree(node)
                    : "$" + node.eGet(node.eClass().getEStructuralFeature("name"));
        }
        return value instanceof Enum<?> literal ? literal.name() : value.toString();
    }

    private static DataCatalog.Column column(String marked) {
        DataCatalog.Kind kind = switch (marked.charAt(0)) {
            case '#' -> DataCatalog.Kind.ROW_NUMBER;
            case '@' -> DataCatalog.Kind.DATE;
            case '$' -> DataCatalog.Kind.TEXT;
            default -> DataCatalog.Kind.NUMBER;
        };
        return new DataCatalog.Column(marked.replaceFirst("^[#@$]", ""), kind);
    }
}
