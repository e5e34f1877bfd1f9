import type { Verb } from './keywords';

type Pattern = Record<string, unknown>;

const NAME_CHARACTER = String.raw`[\p{L}\p{M}\p{N}_.]`;
const DIGITS = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;

const VALUES: Pattern[] = [
  { name: 'comment.line.number-sign.outward', match: '#.*' },
  { name: 'string.quoted.double.outward', match: '"[^"]*"|["“”„«»][^"“”„«»]*["“”„«»]?' },
  { name: 'string.quoted.single.outward', match: "'[^']*'|['‘’‚][^'‘’‚]*['‘’‚]?" },
  { name: 'constant.numeric.date.outward', match: String.raw`\d{4}-\d\d?(?:-\d\d?)?` },
  { name: 'constant.numeric.outward', match: String.raw`[-+−–]?${DIGITS}(?:[eE][-+]?\d+| ?/ ?${DIGITS}| ?%)?` },
  { name: 'keyword.operator.outward', match: '<=|>=|<>|!=|[-+*/^=<>≤≥≠]' },
  { name: 'variable.other.outward', match: String.raw`[\p{L}_]${NAME_CHARACTER}*` },
];

/** The TextMate grammar. No word is reserved, so a word is a keyword only in statements that have it. */
export function textMateGrammar(verbs: readonly Verb[]): Pattern {
  const end = { word: 'end', keywords: [] };
  return {
    scopeName: 'source.outward',
    patterns: [...[...verbs, end].map(statement), { include: '#values' }],
    repository: { values: { patterns: VALUES } },
  };
}

function statement({ word, keywords }: Pick<Verb, 'word' | 'keywords'>): Pattern {
  // The scope that themes give the language server's keywords, so that colours do not change when it has started.
  const name = 'keyword.control.outward';
  return {
    begin: String.raw`^[\s\x{FEFF}]*${anyOf([word])}`,
    beginCaptures: { 1: { name } },
    end: '$',
    patterns: [...(keywords.length > 0 ? [{ name, match: anyOf(keywords) }] : []), { include: '#values' }],
  };
}

function anyOf(words: readonly string[]): string {
  return `((?i:${words.join('|')}))(?!${NAME_CHARACTER})`;
}
