package org.outward.data.internal.cells;

import org.jspecify.annotations.Nullable;

/**
 * Makes the cells of one text, and takes apart only those that are new to it: a file's numbers come in a few {@link
 * NumberForm forms}, and its labels and dates repeat. Its memory is bounded; what it cannot keep, it takes apart again.
 */
public final class CellMaker {
    private static final int FORM_SLOTS = 1 << 12;

    /** More than the days in a century. */
    private static final int TEXT_SLOTS = 1 << 16;

    private static final class KnownForm {
        private final int[] key;

        /** Null for numbers that have none. */
        private final @Nullable NumberForm form;

        KnownForm(int[] key, @Nullable NumberForm form) {
            this.key = key;
            this.form = form;
        }
    }

    private final Skeleton skeleton = new Skeleton();
    private final @Nullable KnownForm[] forms = new KnownForm[FORM_SLOTS];
    private final @Nullable TextCell[] texts = new TextCell[TEXT_SLOTS];
    private final int[] textHashes = new int[TEXT_SLOTS];
    private int formCount;

    /** The cell with these characters, trimmed. */
    public Cell of(char[] chars, int offset, int length) {
        if (length > Skeleton.LONGEST) {
            return TextCell.of(trimmed(chars, offset, length));
        }
        if (!skeleton.scan(chars, offset, length)) {
            return recall(trimmed(chars, offset, length));
        }
        int slot = formSlot();
        KnownForm known = forms[slot];
        if (known != null && known.form != null) {
            return new FormedNumber(known.form, skeleton.digits());
        }
        TextCell cell = recall(trimmed(chars, offset, length));
        if (known == null && cell.shape().isNumber() && formCount < FORM_SLOTS / 2) {
            forms[slot] = new KnownForm(skeleton.key(), NumberForm.of(cell.text()));
            formCount++;
        }
        return cell;
    }

    private static String trimmed(char[] chars, int offset, int length) {
        return Row.trim(String.valueOf(chars, offset, length));
    }

    /** Where the form of the cell just scanned is kept, or else a free slot for it. */
    private int formSlot() {
        int slot = spread(skeleton.hash(), FORM_SLOTS);
        for (KnownForm known = forms[slot]; known != null && !skeleton.hasKey(known.key); known = forms[slot]) {
            slot = (slot + 1) % FORM_SLOTS;
        }
        return slot;
    }

    private TextCell recall(String text) {
        int slot = spread(text.hashCode(), TEXT_SLOTS);
        // Claim numbers and times never come again, so a text is kept only when it is met a second time.
        if (textHashes[slot] != text.hashCode()) {
            textHashes[slot] = text.hashCode();
            return TextCell.of(text);
        }
        TextCell cell = texts[slot];
        if (cell == null || !text.equals(cell.text())) {
            cell = TextCell.of(text);
            texts[slot] = cell;
        }
        return cell;
    }

    /** Multiplying parts hashes that lie close together, as those of dates do. */
    private static int spread(int hash, int slots) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots - 1);
    }
}
