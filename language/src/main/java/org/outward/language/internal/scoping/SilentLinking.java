package org.outward.language.internal.scoping;

import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.jspecify.annotations.Nullable;

/** A name that refers to nothing may be a column, so judging it is left to the checks. */
public final class SilentLinking extends LinkingDiagnosticMessageProvider {
    @Override
    public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        return null;
    }
}
