/** What a kind of result must state about itself, so that text, JSON, exports and blocks work on it. */
package org.outward.report.internal.kind;
