/** What is done to a table once it is read: choosing columns, filters, joins, transforms and windows. */
package org.outward.data.internal.operations;
