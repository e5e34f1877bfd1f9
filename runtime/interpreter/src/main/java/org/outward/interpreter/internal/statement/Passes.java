package org.outward.interpreter.internal.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.outward.interpreter.internal.progress.Effort;
import org.outward.interpreter.internal.progress.ProgressShare;
import org.outward.interpreter.internal.run.Fault;
import org.outward.interpreter.internal.run.Frame;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.ast.Block;
import org.outward.language.ast.ForEach;
import org.outward.report.result.Result;

/** Runs the passes through a block, in parallel. */
record Passes(Block block, Step step, int count, Supplier<ProgressShare> shares) {
    Passes(Block block, Step step, int count) {
        this(block, step, count, step.progress().split(count));
    }

    /** For {@link #firstThenOthers}, whose first pass may have most of the work. */
    static Passes withFirstAhead(ForEach block, Step step, int count) {
        Effort effort = new Effort(step.workspace().isFitted());
        double ofFirst = effort.of(block.getBody());
        double ofOthers = (count - 1) * effort.ofLaterPass(block);
        ProgressShare first = step.progress().part(ofFirst / (ofFirst + ofOthers));
        Supplier<ProgressShare> others = step.progress().split(count - 1);
        AtomicBoolean begun = new AtomicBoolean();
        return new Passes(block, step, count, () -> begun.getAndSet(true) ? others.get() : first);
    }

    <T> List<T> all(IntFunction<T> pass) {
        return step.workers().map(count, pass);
    }

    /** Lets the first pass finish before the others start: where all need the same fit, they then find it made. */
    <T> List<T> firstThenOthers(IntFunction<T> pass) {
        List<T> outcomes = new ArrayList<>(List.of(pass.apply(0)));
        outcomes.addAll(step.workers().map(count - 1, index -> pass.apply(index + 1)));
        return outcomes;
    }

    /**
     * Runs the body once, on a copy of the workspace.
     *
     * @param which completes "This happened ...", should the pass fail
     */
    List<Result> run(String which, UnaryOperator<Frame> setUp) {
        List<Result> results = new ArrayList<>();
        ProgressShare share = shares.get();
        try {
            setUp.apply(step.pass(results::add, share)).run(block.getBody());
        } catch (Fault fault) {
            throw fault.during(which);
        }
        share.complete();
        return results;
    }
}
