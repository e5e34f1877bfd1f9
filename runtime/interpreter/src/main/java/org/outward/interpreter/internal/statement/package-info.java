/** What each statement does. {@link Statements} names the handlers. */
package org.outward.interpreter.internal.statement;
