package org.outward.report.output;

import org.outward.report.result.Origin;

/** A warning of the run that belongs to no result. */
public record Warning(Origin origin, String message) {}
