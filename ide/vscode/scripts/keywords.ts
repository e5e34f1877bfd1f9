/** The statements that start with one word, and every keyword that may follow it on its line. */
export interface Verb {
  readonly word: string;
  readonly opensBlock: boolean;
  readonly keywords: readonly string[];
}

const TOKEN = /\/\*[^]*?\*\/|\/\/.*|'(?:\\.|[^'\\])*'|"[^"]*"|\{[^}]*\}|\[\w+|@?\w+|[:;]/g;

/** Reads the keywords from the text of the Xtext grammar, so that colouring cannot drift from the language. */
export function verbs(xtext: string): Verb[] {
  const rules = readRules(xtext);
  const found = new Map<string, Verb>();
  for (const rule of statements('Statement', rules)) {
    const [word, ...keywords] = wordsOf(rule, rules, new Set(['Body']));
    if (word !== undefined) {
      const all = new Set([...(found.get(word)?.keywords ?? []), ...keywords]);
      found.set(word, { word, opensBlock: rules.get(rule)?.includes('Body') ?? false, keywords: [...all] });
    }
  }
  return [...found.values()];
}

/** Each rule as its literals, still quoted, and the rules that it calls. */
function readRules(xtext: string): Map<string, string[]> {
  const rules = new Map<string, string[]>();
  const tokens = (xtext.slice(xtext.search(/^Script:/m)).match(TOKEN) ?? []).filter((token) => /^['A-Z:;]/.test(token));
  while (tokens.length > 0) {
    const [name = '', ...rest] = tokens.splice(0, tokens.indexOf(';') + 1 || tokens.length);
    rules.set(name, rest.slice(rest.indexOf(':') + 1, -1));
  }
  return rules;
}

/** A rule with no literal of its own only chooses among others. */
function statements(rule: string, rules: Map<string, string[]>): string[] {
  const parts = rules.get(rule) ?? [];
  return parts.some((part) => part.startsWith("'"))
    ? [rule]
    : parts.filter((part) => part !== 'Body').flatMap((part) => statements(part, rules));
}

function wordsOf(rule: string, rules: Map<string, string[]>, seen: Set<string>): string[] {
  if (seen.has(rule) || /^[A-Z_]+$/.test(rule)) {
    return [];
  }
  seen.add(rule);
  return (rules.get(rule) ?? []).flatMap((part) => /^'([a-z]+)'$/.exec(part)?.[1] ?? wordsOf(part, rules, seen));
}
