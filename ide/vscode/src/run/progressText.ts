import type { Progress } from './protocol';

/** For the top of the panel. The figures come first, since a long statement is cut off. */
export function panelText(progress: Progress): string {
  const { line, statement } = progress;
  const doing = line > 0 ? `Line ${line}: ${statement}` : statement.charAt(0).toUpperCase() + statement.slice(1);
  const known = figures(progress);
  return known.length > 0 ? `${known.join(', ')} · ${doing}` : `${doing}…`;
}

/** For the window's status bar, which reads `$(...)` as an icon and so gets none of the user's text. */
export function statusText(progress: Progress): string {
  return [progress.line > 0 ? `Outward: line ${progress.line}` : 'Outward', ...figures(progress)].join(', ');
}

function figures({ percent, left }: Progress): string[] {
  return [...(percent > 0 ? [`${percent}%`] : []), ...(left === '' ? [] : [`${left} left`])];
}
