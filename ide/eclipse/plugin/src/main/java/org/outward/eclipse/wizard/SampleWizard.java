package org.outward.eclipse.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.outward.eclipse.Editors;
import org.outward.eclipse.OutwardPlugin;
import org.outward.eclipse.ScriptFiles;

/** Makes a project of the sample scripts and their data, and opens the first sample. */
public final class SampleWizard extends Wizard implements INewWizard, IExecutableExtension {
    private static final String SAMPLES = "/samples/";
    private static final String FIRST_SAMPLE = "danish-fire.risk";

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private @Nullable IConfigurationElement declaration;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Outward Sample Project");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        page.setTitle("Sample Project");
        page.setDescription("Scripts that run as they are, with real insurance claims as their data.");
        page.setInitialProjectName("Outward samples");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    create(project, location);
                }
            });
        } catch (InvocationTargetException e) {
            page.setErrorMessage(
                    "The project could not be made. " + e.getTargetException().getMessage());
            return false;
        } catch (InterruptedException e) {
            return false;
        }
        BasicNewProjectResourceWizard.updatePerspective(declaration);
        BasicNewResourceWizard.selectAndReveal(
                project.getFile(FIRST_SAMPLE), PlatformUI.getWorkbench().getActiveWorkbenchWindow());
        ScriptFiles.pathOf(project.getFile(FIRST_SAMPLE)).ifPresent(Editors::open);
        return true;
    }

    private static void create(IProject project, @Nullable URI location) throws CoreException {
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(location);
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        for (URL entry : Collections.list(OutwardPlugin.get().getBundle().findEntries(SAMPLES, "*", true))) {
            if (!entry.getPath().endsWith("/")) {
                copy(entry, project.getFile(entry.getPath().substring(SAMPLES.length())));
            }
        }
    }

    /** The chosen folder may hold files already, and none of them is overwritten. */
    private static void copy(URL entry, IFile file) throws CoreException {
        if (file.exists()) {
            return;
        }
        createFolder(file.getParent());
        try (InputStream content = entry.openStream()) {
            file.create(content, false, null);
        } catch (IOException e) {
            throw new CoreException(Status.error("The sample " + file.getName() + " cannot be read.", e));
        }
    }

    private static void createFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolder(folder.getParent());
            folder.create(false, true, null);
        }
    }
}
