package org.outward.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.outward.interpreter.Session;
import org.outward.language.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Look for faults in scripts and their data files, without running them.")
final class CheckCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "SCRIPT", arity = "1..*", description = "The .risk files.")
    List<Path> scripts = new ArrayList<>();

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        int status = OutwardCommand.DONE;
        try (Session session = new Session(1)) {
            for (Path script : scripts) {
                List<Problem> problems = session.check(script);
                problems.forEach(problem -> streams.complain(ProblemText.of(problem)));
                if (problems.stream().anyMatch(Problem::isError)) {
                    status = OutwardCommand.FAULT;
                } else {
                    streams.print(ProblemText.of(script + ": no errors"));
                }
            }
        }
        return status;
    }
}
