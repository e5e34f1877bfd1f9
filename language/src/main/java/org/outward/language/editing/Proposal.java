package org.outward.language.editing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.language.KnownColumn;
import org.outward.language.Location;
import org.outward.language.help.Topic;

/** Something that could be typed at the cursor. */
public sealed interface Proposal {
    /** What to insert, as a script spells it. */
    String text();

    /** A whole statement, at the start of a line. Its topic also has a snippet. */
    record StatementStart(String text, Topic topic) implements Proposal {}

    /** One or more keywords that go on with the line. The topic is null while several statements start so. */
    record Keywords(String text, @Nullable Topic topic) implements Proposal {}

    /** A column, in quotation marks where it needs them. */
    record ColumnName(String text, KnownColumn column) implements Proposal {}

    /** A parameter or a {@code for each} variable, with the line that declares it. */
    record VariableName(String text, Location declaration) implements Proposal {}

    /** A recipe, with its first line. */
    record RecipeName(String text, Location declaration, List<String> parameters) implements Proposal {}

    /** A parameter of the recipe being run, followed by its equals sign. */
    record ArgumentName(String text, Location declaration) implements Proposal {}
}
