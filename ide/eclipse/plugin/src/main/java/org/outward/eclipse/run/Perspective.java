package org.outward.eclipse.run;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** A layout with the results beside the script, at the window's full height. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.19f, editors);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.45f, IPageLayout.ID_PROJECT_EXPLORER);
        layout.addView(ResultsView.ID, IPageLayout.RIGHT, 0.48f, editors);
        layout.addView(IPageLayout.ID_PROBLEM_VIEW, IPageLayout.BOTTOM, 0.78f, editors);
        layout.addShowViewShortcut(ResultsView.ID);
        layout.addNewWizardShortcut("org.outward.eclipse.newAnalysis");
        layout.addNewWizardShortcut("org.outward.eclipse.sampleProject");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }
}
