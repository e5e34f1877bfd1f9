package org.outward.language.internal.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** A string loses its quotation marks and has no escapes; every other token stays as it is written. */
public final class TerminalValues implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
        return rule.endsWith("STRING") ? text.substring(1, text.length() - 1) : text;
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? "\"" + value + "\"" : value.toString();
    }
}
