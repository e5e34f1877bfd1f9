/** What all steps share: the columns that a reading gives, its log, faults, and the wording of messages. */
package org.outward.data.internal;
