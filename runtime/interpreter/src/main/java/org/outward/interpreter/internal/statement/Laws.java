package org.outward.interpreter.internal.statement;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outward.language.Bindings;
import org.outward.language.ast.Family;
import org.outward.language.ast.Law;

/** The laws that a script can name. */
final class Laws {
    private Laws() {}

    static org.outward.engine.Law of(@Nullable Law law, Bindings values) {
        return switch (law == null ? Family.NORMAL : law.getFamily()) {
            case NORMAL -> org.outward.engine.Law.normal();
            case T -> org.outward.engine.Law.t(shape(law, values));
            case HYPERBOLIC -> org.outward.engine.Law.hyperbolic(shape(law, values));
        };
    }

    /** The law as the script spells it, such as "hyperbolic 1/3". */
    static String name(@Nullable Law law, Bindings values) {
        if (law == null || law.getShape() == null) {
            return "normal";
        }
        return law.getFamily().getName().toLowerCase(Locale.ROOT) + " " + values.text(law.getShape());
    }

    private static double shape(@Nullable Law law, Bindings values) {
        return values.number(Objects.requireNonNull(law).getShape());
    }
}
