import type { FromPage } from '../src/panel/messages';

const MARGIN = 12;
const vscode = acquireVsCodeApi();

export function tell(message: FromPage): void {
  vscode.postMessage(message);
}

export function part(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) {
    throw new Error(`The page has no #${id}`);
  }
  return found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...content);
  return made;
}

/** A link to a line of a script. */
export function lineLink(text: string, line: number, path?: string): HTMLButtonElement {
  const link = element('button', 'origin', text);
  link.addEventListener('click', () => {
    tell({ type: 'reveal', line, path });
  });
  return link;
}

/** Brings an element to the top, under the status bar. Unlike scrollIntoView, this moves no frame around the page. */
export function scrollToElement(target: Element | null): void {
  if (target) {
    window.scrollBy(0, target.getBoundingClientRect().top - part('top').offsetHeight - MARGIN);
  }
}
