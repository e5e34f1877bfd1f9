/** The pieces that a result is shown in: values, paragraphs, tables and charts. */
package org.outward.report.part;
