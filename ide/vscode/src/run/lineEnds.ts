import type { Shown } from './protocol';

const LONGEST = 100;
const SEPARATOR = '  ·  ';

export interface LineEnd {
  readonly line: number;
  readonly text: string;
  /** Every label of the line, then the warnings that go with them. */
  readonly details: readonly string[];
}

/** What to show after each line. A line that runs a recipe may have many figures; none is ever cut short. */
export function lineEnds(
  results: readonly Pick<Shown, 'labels' | 'warnings'>[],
  scriptLine: (line: number) => string,
): LineEnd[] {
  const lines = new Map<number, { labels: string[]; warnings: Set<string> }>();
  for (const result of results) {
    for (const { line, text } of result.labels) {
      const gathered = lines.get(line) ?? { labels: [], warnings: new Set<string>() };
      gathered.labels.push(text);
      result.warnings.forEach((warning) => gathered.warnings.add(`Warning. ${warning}`));
      lines.set(line, gathered);
    }
  }
  return [...lines].map(([line, { labels, warnings }]) => ({
    line,
    text:
      (warnings.size > 0 ? '⚠ ' : '') +
      (labels.length > 1 ? abridge(labels) : withoutEcho(labels.join(), scriptLine(line))),
    details: [...labels, ...warnings],
  }));
}

function abridge(labels: readonly string[]): string {
  let count = 1;
  while (count < labels.length && labels.slice(0, count + 1).join(SEPARATOR).length <= LONGEST) {
    count++;
  }
  const rest = count < labels.length ? [`and ${labels.length - count} more`] : [];
  return [...labels.slice(0, count), ...rest].join(SEPARATOR);
}

/** Room is short, so a figure's name is left out where the statement already has all its words. */
function withoutEcho(label: string, statement: string): string {
  const [, name = '', figure = label] = /^(.*?) (= .*)$/.exec(label) ?? [];
  const said = new Set(words(statement.replace(/#.*/, '')));
  return words(name).every((word) => said.has(word)) ? figure : label;
}

function words(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}_]+/gu) ?? [];
}
