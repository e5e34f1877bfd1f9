import type { Verb } from './keywords';

/** The language configuration: comments, brackets, and an indent after each line that opens a block. */
export function languageConfiguration(verbs: readonly Verb[]): Record<string, unknown> {
  const openers = verbs.filter(({ opensBlock }) => opensBlock).map(({ word }) => word);
  const pairs = [
    ['(', ')'],
    ['"', '"'],
  ];
  return {
    comments: { lineComment: '#' },
    brackets: [['(', ')']],
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
    surroundingPairs: pairs,
    indentationRules: {
      increaseIndentPattern: { pattern: String.raw`^\s*(${openers.join('|')})\s`, flags: 'i' },
      decreaseIndentPattern: { pattern: String.raw`^\s*end\s*(#.*)?$`, flags: 'i' },
    },
  };
}
