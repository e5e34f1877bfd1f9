package org.outward.eclipse.driver;

import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ISetSelectionTarget;

/** The two wizards, and the Project Explorer's context menu. */
final class WizardChecks {
    private WizardChecks() {}

    static void sampleProject() throws Exception {
        openWizard("org.outward.eclipse.sampleProject");
        press("Finish");
        Script script = Script.active("danish-fire.risk");
        Ui.requireEqual(
                "org.eclipse.ui.genericeditor.GenericEditor",
                script.editor().getSite().getId());
        Ui.require(Script.project().getFile("data/danish-fire.csv").exists(), "the project has no data");
        awaitNoDialog();
    }

    static void newAnalysis() throws Exception {
        chooseInExplorer(Script.project().getFile("data/loss-alae.csv"), "Outward Analysis from a Data File");
        Ui.find(
                "the file's name",
                () -> Ui.inPopUps(Text.class).filter(field -> field.getText().endsWith("loss-alae.csv")));
        press("Finish");
        Script script = Script.active("loss-alae.risk");
        Ui.require(script.text().contains("load data \"loss-alae.csv\""), "the script reads " + script.text());
        awaitNoDialog();
        // With no editor left, only the menu can say which script is meant.
        Ui.run(() -> Ui.page().closeAllEditors(false));
        chooseInExplorer(Script.project().getFile("data/loss-alae.risk"), "Run Outward Script");
        Results.awaitStatus("loss-alae.risk", "finished");
        Ui.await("a figure", Results::figures, figures -> !figures.isEmpty());
    }

    static void unreadableData() throws Exception {
        IFile empty = Script.write("nothing.csv", "");
        openWizard("org.outward.eclipse.newAnalysis");
        Text field = Ui.find("the wizard's field", () -> Ui.inPopUps(Text.class).filter(Text::getEditable));
        Ui.run(() -> field.setText(empty.getLocation().toOSString()));
        press("Finish");
        Ui.find(
                "the reason",
                () -> Ui.inPopUps(Label.class).filter(label -> label.getText().contains("empty")));
        Desktop.screenshot("wizard");
        press("Cancel");
        awaitNoDialog();
        Ui.require(!Script.project().getFile("nothing.risk").exists(), "a script was written all the same");
    }

    private static void openWizard(String id) {
        Ui.later(() -> {
            ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
            ParameterizedCommand command = ParameterizedCommand.generateCommand(
                    commands.getCommand("org.eclipse.ui.newWizard"), Map.of("newWizardId", id));
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, null);
        });
    }

    private static void chooseInExplorer(IFile file, String item) throws Exception {
        Desktop.focusWindow();
        Ui.run(() -> ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(file)));
        Tree explorer = Ui.find(
                "the file in the Project Explorer",
                () -> Ui.all(Tree.class)
                        .filter(tree ->
                                tree.getSelectionCount() == 1 && file.equals(tree.getSelection()[0].getData())));
        Desktop.chooseFromMenu(explorer, item);
    }

    private static void press(String name) throws InterruptedException {
        Button button = Ui.find(
                "the button " + name,
                () -> Ui.inPopUps(Button.class)
                        .filter(candidate -> candidate.isEnabled()
                                && candidate.getText().replace("&", "").equals(name)));
        Ui.later(() -> button.notifyListeners(SWT.Selection, null));
    }

    private static void awaitNoDialog() throws InterruptedException {
        Ui.await(
                "the wizard to close", () -> Ui.inPopUps(Button.class).findAny().isEmpty());
    }
}
