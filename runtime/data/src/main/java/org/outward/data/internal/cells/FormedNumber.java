package org.outward.data.internal.cells;

import org.jspecify.annotations.Nullable;

/** A number held as its form and its digits: $1,234.50 has the form of $1,111.11 and the digits 123450. */
record FormedNumber(NumberForm form, long digits) implements Cell {
    @Override
    public String text() {
        char[] text = form.skeleton().toCharArray();
        long rest = digits;
        for (int i = text.length - 1; i >= 0; i--) {
            if (NumberSyntax.isDigit(text[i])) {
                text[i] = (char) ('0' + rest % 10);
                rest /= 10;
            }
        }
        return String.valueOf(text);
    }

    @Override
    public String skeleton() {
        return form.skeleton();
    }

    @Override
    public CellShape shape() {
        return form.shape();
    }

    @Override
    public double number(char decimal) {
        NumberForm.Scale scale = decimal == '.' ? form.withPoint() : form.withComma();
        if (scale == null) {
            return Double.NaN;
        }
        double size = Decimals.nearest(digits, scale.exponent());
        // Adding zero turns -0.0 into 0.0.
        return Double.isNaN(size) ? NumberSyntax.parse(text(), decimal) : scale.sign() * size + 0.0;
    }

    @Override
    public String unit() {
        return form.unit();
    }

    @Override
    public long whole() {
        return form.isJustDigits() ? digits : new TextCell(text(), shape(), null).whole();
    }

    @Override
    public boolean isZeroPadded() {
        return form.isZeroPadded();
    }

    @Override
    public boolean isCode() {
        return form.isCode();
    }

    @Override
    public @Nullable DateCell date() {
        // No number is also written like a date.
        return null;
    }
}
