package org.outward.data.internal.reshaping;

import java.util.Optional;
import org.outward.common.CalendarUnit;
import org.outward.data.internal.frame.DataField;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.frame.Replay;

/**
 * What rows are grouped by, as a script names it.
 *
 * @param quoted whether it is surely a column, and no period
 */
public record Key(String name, boolean quoted) {
    public Optional<CalendarUnit> period(DataFrame frame) {
        return quoted
                ? Optional.empty()
                : CalendarUnit.meantBy(
                        name,
                        frame.dates() != null,
                        frame.fields().stream().map(DataField::name).toList());
    }

    /** What new rows need to have for it. */
    String input(DataFrame frame) {
        return period(frame).isPresent() ? Replay.DATES : name;
    }
}
