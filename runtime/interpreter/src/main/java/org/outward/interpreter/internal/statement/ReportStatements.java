package org.outward.interpreter.internal.statement;

import java.util.Optional;
import org.outward.interpreter.internal.run.Fault;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.ExportResults;
import org.outward.language.ast.Value;
import org.outward.report.output.OutputFolder;
import org.outward.report.result.Context;
import org.outward.report.result.Note;
import org.outward.report.result.ResultsExport;
import org.outward.report.result.Title;

/** The statements that need no data. */
final class ReportStatements {
    private ReportStatements() {}

    static void title(org.outward.language.ast.Title statement, Step step) {
        step.emit(new Title(Context.of(step.origin()), step.values().text(statement.getText())));
    }

    static void note(org.outward.language.ast.Note statement, Step step) {
        step.emit(new Note(Context.of(step.origin()), step.values().text(statement.getText())));
    }

    static void exportResults(ExportResults statement, Step step) {
        step.emit(new ResultsExport(Context.of(step.origin()), exportName(statement.getFile(), step)));
    }

    static String exportName(Value file, Step step) {
        String name = step.values().text(file);
        Optional<String> problem = OutputFolder.exportNameProblem(name);
        if (problem.isPresent()) {
            throw new Fault("export-name", problem.get(), "");
        }
        return name;
    }
}
