/** The state of a run: what a statement may read, change and give. */
package org.outward.interpreter.internal.run;
