/** Combines what the body of a block gave in each of its cases. */
package org.outward.report.study;
