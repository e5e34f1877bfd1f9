package org.outward.language.internal.syntax;

/** What an author is meant to put into a slot that is no keyword or symbol. */
public enum Filler {
    NUMBER("a number"),
    TEXT("a text in quotation marks"),
    DATA_FILE("a file's name in quotation marks"),
    SCRIPT_FILE("a script's name in quotation marks"),
    DATE("a date"),
    COLUMN("a column"),
    ANY_VALUE("a value"),
    RECIPE("a recipe's name"),
    RECIPE_PARAMETER("a value"),
    NEW_NAME("a name");

    private final String words;

    Filler(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    public static Filler of(Slot slot) {
        return switch (slot.feature()) {
            case "DataSource.file" -> DATA_FILE;
            case "Import.path" -> SCRIPT_FILE;
            case "DataSource.sheet", "DataSource.separator", "DataSource.decimal" -> TEXT;
            case "DataSource.datePattern", "DataSource.encoding", "Title.text", "Note.text" -> TEXT;
            case "ExportRanks.file", "ExportResults.file" -> TEXT;
            case "KeepDates.from", "KeepDates.to", "Compare.endings" -> DATE;
            case "DataSource.dateColumn", "ColumnChoice.column", "UseColumns.columns", "Test.column" -> COLUMN;
            case "Test.value", "ForEach.items", "Argument.value" -> ANY_VALUE;
            case "Parameter.value", "RecipeParameter.defaultValue" -> ANY_VALUE;
            case "Run.recipe" -> RECIPE;
            case "Argument.parameter" -> RECIPE_PARAMETER;
            case "ColumnChoice.alias", "Parameter.name", "Recipe.name" -> NEW_NAME;
            case "RecipeParameter.name", "LoopVariable.name" -> NEW_NAME;
            default -> NUMBER;
        };
    }
}
