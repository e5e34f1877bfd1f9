/** What several modules must agree on. It uses none of them, and is internal as a whole. */
package org.outward.common;
