package org.outward.eclipse.editor;

import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;
import org.outward.ide.analysis.Diagnostic.Fix;
import org.outward.language.editing.Edit;

/** Offers the fixes that the last check found for the caret's line, if the text has not changed since. */
public final class QuickFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return fixes(context).map(QuickFixes::proposal).toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return fixes(context).findAny().isPresent();
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private static Stream<Fix> fixes(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        try {
            int line = document.getLineOfOffset(context.getOffset()) + 1;
            return OpenScript.of(document).map(OpenScript::findings).stream()
                    .filter(findings -> findings.text().equals(document.get()))
                    .flatMap(findings -> findings.diagnostics().stream())
                    .filter(diagnostic -> diagnostic.line() == line)
                    .flatMap(diagnostic -> diagnostic.fixes().stream());
        } catch (BadLocationException e) {
            return Stream.empty();
        }
    }

    private static ICompletionProposal proposal(Fix fix) {
        Edit edit = fix.edit();
        return new CompletionProposal(
                edit.text(),
                edit.span().offset(),
                edit.span().length(),
                edit.text().length(),
                null,
                fix.title(),
                null,
                null);
    }
}
