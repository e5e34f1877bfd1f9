import type { Fault, Place } from '../src/run/protocol';
import { element, lineLink } from './host';

/** A fault or a warning, with a link to each line that led to it. */
export function faultBox({ message, fix, places }: Fault, kind: 'fault' | 'run-warning'): HTMLElement {
  const lines = places.filter(({ line }) => line > 0);
  return element(
    'div',
    kind,
    element('p', 'message', ...withCode(message)),
    element('p', 'fix', ...withCode(fix)),
    element('p', 'places', ...lines.flatMap((place, index) => [index > 0 ? ', run from ' : '', placeLink(place)])),
  );
}

function placeLink({ file, path, line }: Place): HTMLElement | string {
  const text = `${file.replace(/^.*[/\\]/, '')}, line ${line}`;
  return path === undefined ? text : lineLink(text, line, path);
}

/** Messages put words of the script between backticks. */
function withCode(text: string): (HTMLElement | string)[] {
  return text.split(/`([^`]*)`/).map((piece, index) => (index % 2 === 1 ? element('code', '', piece) : piece));
}
