package org.outward.report.result;

/**
 * Stands for a result that one case of a study could not give, such as a window with too few rows.
 *
 * @param reason a whole sentence, which becomes a warning of the study
 * @param cause equal for gaps whose reasons differ only in their particulars
 */
public record Gap(Context context, String reason, String cause) implements Result {
    public Gap(Context context, String reason) {
        this(context, reason, reason);
    }
}
