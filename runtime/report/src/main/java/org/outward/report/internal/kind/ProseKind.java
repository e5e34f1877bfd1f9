package org.outward.report.internal.kind;

import java.util.Optional;

/** Words to show as they are. They have no entry in results.json. */
public record ProseKind(String name, String heading, String text) implements Kind {
    @Override
    public Optional<String> wording() {
        return Optional.of(text);
    }
}
