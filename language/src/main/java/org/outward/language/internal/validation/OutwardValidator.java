package org.outward.language.internal.validation;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.outward.language.DataCatalog;
import org.outward.language.Location;
import org.outward.language.Problem;
import org.outward.language.Program;
import org.outward.language.Scripts;

/** Gives an editor the problems that {@link Scripts} finds. An issue's data are the replacements for its text. */
public final class OutwardValidator implements IResourceValidator {
    private final DataCatalog catalog;

    @Inject
    OutwardValidator(DataCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancelled) {
        if (resource.getContents().isEmpty()) {
            return List.of();
        }
        Program program = Scripts.check(resource, catalog);
        return program.problems().stream()
                .map(problem -> issue(problem, program.placeInMain(problem), resource))
                .toList();
    }

    private static Issue issue(Problem problem, Location place, Resource resource) {
        boolean own = place.equals(problem.location());
        StringBuilder message = new StringBuilder();
        if (!own) {
            message.append("In " + problem.location().file() + ", line "
                    + problem.location().line() + ": ");
        }
        message.append(problem.message()).append('\n').append(problem.fix());
        for (Location caller : own ? problem.calledFrom() : List.<Location>of()) {
            message.append("\nRun from " + caller.file() + ", line " + caller.line() + ".");
        }
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setMessage(message.toString());
        issue.setCode(problem.code());
        issue.setSeverity(problem.isError() ? Severity.ERROR : Severity.WARNING);
        issue.setType(CheckType.FAST);
        issue.setUriToProblem(resource.getURI());
        issue.setOffset(place.offset());
        issue.setLength(place.length());
        issue.setLineNumber(place.line());
        issue.setLineNumberEnd(place.line());
        issue.setColumn(place.column());
        issue.setColumnEnd(place.column() + place.length());
        issue.setData(own ? problem.replacements().toArray(String[]::new) : new String[0]);
        return issue;
    }
}
