package org.outward.report.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outward.report.internal.Numbers;

/** Builds a table column by column from the items that are its rows. */
public final class TableBuilder<T> {
    private final List<T> items;
    private final List<Part.Column> heads = new ArrayList<>();
    private final List<List<String>> columns = new ArrayList<>();

    public TableBuilder(List<T> items) {
        this.items = items;
    }

    /** A column of words, which is left out if every cell is empty. */
    public TableBuilder<T> text(String name, Function<T, String> cell) {
        return add(name, false, cell);
    }

    /** A column of formatted numbers, which is left out if every cell is empty. */
    public TableBuilder<T> formatted(String name, Function<T, String> cell) {
        return add(name, true, cell);
    }

    /** A column of comparable numbers, with their points lined up. */
    public TableBuilder<T> numbers(String name, ToDoubleFunction<T> cell) {
        Function<Double, String> format =
                Numbers.aligned(items.stream().mapToDouble(cell).toArray());
        return add(name, true, item -> format.apply(cell.applyAsDouble(item)));
    }

    public Part.Table build(boolean series) {
        List<List<String>> rows = IntStream.range(0, items.size())
                .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
                .toList();
        return new Part.Table(heads, rows, series);
    }

    private TableBuilder<T> add(String name, boolean numeric, Function<T, String> cell) {
        List<String> column = items.stream().map(cell).toList();
        if (column.stream().anyMatch(text -> !text.isEmpty())) {
            heads.add(new Part.Column(name, numeric));
            columns.add(column);
        }
        return this;
    }
}
