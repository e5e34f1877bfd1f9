package org.outward.eclipse.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.outward.data.DataException;
import org.outward.eclipse.Editors;
import org.outward.eclipse.ScriptFiles;
import org.outward.interpreter.StarterScript;

/** Writes a first script beside a data file, and opens it. */
public final class AnalysisWizard extends Wizard implements INewWizard {
    private final DataFilePage page = new DataFilePage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Outward Analysis");
        setNeedsProgressMonitor(true);
        Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IFile.class))
                .filter(file -> !ScriptFiles.isScript(file.getName()))
                .flatMap(ScriptFiles::pathOf)
                .ifPresent(page::suggest);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path dataFile = page.dataFile().orElseThrow();
        AtomicReference<Path> script = new AtomicReference<>();
        try {
            getContainer().run(true, false, monitor -> script.set(write(dataFile, monitor)));
        } catch (InvocationTargetException e) {
            page.showFault(explain(e.getTargetException()));
            return false;
        } catch (InterruptedException e) {
            return false;
        }
        Optional.ofNullable(script.get()).ifPresent(Editors::open);
        return true;
    }

    private static Path write(Path dataFile, IProgressMonitor monitor) throws InvocationTargetException {
        monitor.beginTask("Reading " + dataFile.getFileName(), IProgressMonitor.UNKNOWN);
        try {
            Path script = StarterScript.write(dataFile);
            ScriptFiles.refresh(script);
            return script;
        } catch (IOException | DataException | CoreException e) {
            throw new InvocationTargetException(e);
        }
    }

    private static String explain(Throwable fault) {
        return fault instanceof DataException unreadable
                ? unreadable.getMessage() + "\n" + unreadable.fix()
                : "The script could not be written beside the data file: " + fault.getMessage()
                        + "\nIf the folder is read-only, copy the file to a folder of your own.";
    }
}
