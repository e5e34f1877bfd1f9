package org.outward.report.result;

/**
 * Stands for a result that one case of a study could not give, such as a window with too few rows.
 *
 * @param reason a whole sentence, which becomes a warning of the study
 */
public record Gap(Context context, String reason) implements Result {}
