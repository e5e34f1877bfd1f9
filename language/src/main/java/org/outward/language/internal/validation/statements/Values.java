package org.outward.language.internal.validation.statements;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outward.language.Bindings;
import org.outward.language.Constant;
import org.outward.language.Location;
import org.outward.language.ast.Family;
import org.outward.language.ast.Law;
import org.outward.language.ast.MeasureRho;
import org.outward.language.ast.NameValue;
import org.outward.language.ast.Value;
import org.outward.language.internal.scoping.Names;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.syntax.ValueRole;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/**
 * Evaluates values under some bindings, and reports those of the wrong type or range. Each method gives nothing for a
 * value that is absent, faulty or not known.
 */
record Values(Bindings bindings, Reporter reporter, UnknownNames unknown) {

    Values under(Bindings other) {
        return new Values(other, reporter, unknown);
    }

    /** A value of any type, provided that such a number or date exists. */
    Optional<Constant> any(@Nullable Value value) {
        if (value == null) {
            return Optional.empty();
        }
        return bindings.find(value).filter(constant -> {
            Value place = Objects.requireNonNullElse(constant.origin(), value);
            String written = Words.code(constant.text());
            if (constant.kind() == Constant.Kind.NUMBER && !Double.isFinite(constant.number())) {
                String message = written + (constant.text().contains("/") ? " divides by zero." : " is too large.");
                reporter.error("bad-number", place, message, "Write an ordinary number.");
                return false;
            }
            if (constant.kind() == Constant.Kind.DATE
                    && Literals.period(constant.text()).isEmpty()) {
                String fix = "A date is written as year-month-day, as in 2009-12-31.";
                reporter.error("bad-date", place, "The calendar has no " + written + ".", fix);
                return false;
            }
            return true;
        });
    }

    /**
     * A number that passes a test.
     *
     * @param what starts a sentence, as in "The tail"
     * @param range ends it, as in "above 0"
     */
    void number(@Nullable Value value, String what, String range, DoublePredicate allowed, String example) {
        Optional<Double> number = number(value, what);
        if (value != null && number.isPresent() && !allowed.test(number.get())) {
            outOfRange(value, what, range, "Write a number such as " + example + ".", Optional.empty());
        }
    }

    Optional<Long> whole(@Nullable Value value, String what, long least, long most) {
        Optional<Double> number = number(value, what);
        if (value == null || number.isEmpty()) {
            return Optional.empty();
        }
        double x = number.get();
        if (x >= least && x <= most && x == Math.rint(x)) {
            return Optional.of((long) x);
        }
        String range = x > most
                ? "at most " + Words.number(most)
                : x < least ? "at least " + Words.number(least) : "a whole number";
        String fix = "Write a whole number from " + Words.number(least) + " to " + Words.number(most) + ".";
        outOfRange(value, what, range, fix, Optional.empty());
        return Optional.empty();
    }

    /** A number strictly between 0 and 1. */
    void share(@Nullable Value value, String what, String example) {
        share(value, what, example, share -> false, "");
    }

    /**
     * The same where other tools count from the other end.
     *
     * @param reversed whether a share was probably meant as its complement
     * @param meaning says what the share does here; {@code %s} stands for it
     */
    void share(@Nullable Value value, String what, String example, DoublePredicate reversed, String meaning) {
        Double number = number(value, what).orElse(null);
        if (value == null || number == null) {
            return;
        }
        if (!(number > 0 && number < 1)) {
            boolean lacksItsSign = number < 100
                    && (number > 1 || (number == 1 && value.eContainer() instanceof MeasureRho))
                    && bindings.text(value).matches("[\\d.]+");
            Optional<String> percent = Optional.of(BigDecimal.valueOf(number).movePointLeft(2))
                    .filter(share -> lacksItsSign)
                    .map(share ->
                            Words.percent(reversed.test(share.doubleValue()) ? BigDecimal.ONE.subtract(share) : share));
            String fix = Words.didYouMean(percent) + "Write a share such as " + example + ".";
            outOfRange(value, what, "between 0 and 1", fix, percent);
        } else if (reversed.test(number)) {
            Location place = reporter.program().locate(value);
            String other = Words.percent(BigDecimal.ONE.subtract(BigDecimal.valueOf(number)));

            reporter.warning(
                    "reversed-share",
                    place,
                    meaning.formatted(Words.percent(BigDecimal.valueOf(number))),
                    "If you mean the other " + other
                            + (value instanceof NameValue
                                    ? ", give " + Words.code(place.text()) + " that value."
                                    : ", write: " + Words.lineWith(place, other)),
                    Optional.of(other).filter(text -> !(value instanceof NameValue)));
        }
    }

    void law(Law law) {
        // Heavier tails than these overflow when they are drawn.
        if (law.getFamily() == Family.T) {
            number(law.getShape(), "The degrees of freedom", "at least 0.2", x -> x >= 0.2, "3");
        } else {
            number(law.getShape(), "The tail index", "above 0 and at most 5", x -> x > 0 && x <= 5, "1/3");
        }
    }

    /** Any value may be shown as text, but a bare word that names nothing has lost its quotation marks. */
    Optional<String> text(@Nullable Value value) {
        Optional<Constant> constant = any(value);
        if (value != null
                && constant.isPresent()
                && constant.get().kind() == Constant.Kind.COLUMN
                && value.equals(constant.get().origin())) {
            unknown.variable(value, ValueRole.TEXT);
            return Optional.empty();
        }
        return constant.map(Constant::text);
    }

    Optional<String> fileName(Value value) {
        return typed(value, "A file's name", ValueRole.DATA_FILE, constant -> constant.kind() == Constant.Kind.TEXT)
                .map(Constant::text);
    }

    /** A day, month or year, also where it is written as a text or a number. */
    Optional<Constant> date(@Nullable Value value, String what) {
        return typed(
                value,
                what,
                ValueRole.DATE,
                constant -> Literals.period(constant.text()).isPresent());
    }

    Optional<String> column(@Nullable Value value) {
        return typed(
                        value,
                        "This",
                        ValueRole.COLUMN,
                        constant -> constant.kind() == Constant.Kind.COLUMN || constant.kind() == Constant.Kind.TEXT)
                .map(Constant::text);
    }

    /** Ends a sentence that says what a value must be: "not `5`", or "but `p` is `5`". */
    String describe(Value value) {
        Constant constant = bindings.constant(value);
        String own =
                Words.code(constant.kind() == Constant.Kind.TEXT ? Literals.quoted(constant.text()) : constant.text());
        if (value.equals(constant.origin())) {
            return "not " + own;
        }
        return "but " + Words.code(Names.reference(value).getText()) + " is " + own
                + (constant.origin() == null ? " (from `--set`)" : "");
    }

    Optional<Double> number(@Nullable Value value, String what) {
        return typed(value, what, ValueRole.NUMBER, constant -> constant.kind() == Constant.Kind.NUMBER)
                .map(Constant::number);
    }

    private Optional<Constant> typed(@Nullable Value value, String what, ValueRole needed, Predicate<Constant> fits) {
        Optional<Constant> constant = any(value);
        if (value == null || constant.isEmpty() || fits.test(constant.get())) {
            return constant;
        }
        Value origin = constant.get().origin();
        if (constant.get().kind() == Constant.Kind.COLUMN && origin != null) {
            unknown.variable(origin, needed);
            return Optional.empty();
        }
        String fix = switch (needed) {
            case NUMBER -> "Write a number without quotation marks, as in 0.05, 5% or 1/3.";
            case DATE -> "Write the year first, as in 2009-12-31, 2009-12 or 2009.";
            case COLUMN -> "A column whose name is a number or a parameter's name stands in quotation marks.";
            default -> "Write it as in \"claims.csv\".";
        };

        String words = needed == ValueRole.DATA_FILE ? ValueRole.TEXT.words() : needed.words();
        reporter.error("wrong-type", value, what + " must be " + words + ", " + describe(value) + ".", fix);
        return Optional.empty();
    }

    private void outOfRange(Value value, String what, String range, String fix, Optional<String> replacement) {
        reporter.error(
                "out-of-range",
                reporter.program().locate(value),
                what + " must be " + range + ", " + describe(value) + ".",
                fix,
                replacement.filter(text -> !(value instanceof NameValue)));
    }
}
