/** Shared by the report's packages; not for use outside them. */
package org.outward.report.internal;
