import type { Message } from '../src/panel/messages';
import { element, tell } from './host';

/** Asks for each chart in the editor's theme, and again when the theme changes. */
export class Charts {
  private readonly images = new Map<number, HTMLImageElement>();
  private run = 0;
  private dark = isDark();

  constructor() {
    new MutationObserver(() => {
      if (this.dark !== isDark()) {
        this.dark = isDark();
        for (const chart of this.images.keys()) {
          this.request(chart);
        }
      }
    }).observe(document.body, { attributeFilter: ['class'] });
  }

  begin(run: number): void {
    this.run = run;
    this.images.clear();
  }

  /** Takes an image whose address is a chart's number. Until the chart comes, it keeps the room of its forerunner. */
  adopt(image: HTMLImageElement, forerunner: HTMLImageElement | undefined): void {
    const chart = Number(image.getAttribute('src')?.slice(1));
    image.removeAttribute('src');
    if (forerunner?.naturalWidth) {
      image.parentElement?.style.setProperty('--shape', `${forerunner.naturalWidth} / ${forerunner.naturalHeight}`);
    }
    image.parentElement?.classList.add('drawing');
    this.images.set(chart, image);
    this.request(chart);
  }

  private request(chart: number): void {
    tell({ type: 'chart', run: this.run, chart, dark: this.dark });
  }

  show({ chart, dark, image: { url, problem } }: Message<'chart'>): void {
    const image = this.images.get(chart);
    if (!image || dark !== this.dark) {
      return;
    }
    const figure = image.parentElement;
    if (url !== undefined) {
      image.addEventListener('load', () => figure?.classList.remove('drawing'), { once: true });
      image.src = url;
    } else if (!image.hasAttribute('src')) {
      figure?.replaceWith(element('p', 'warning', problem ?? ''));
    }
  }
}

function isDark(): boolean {
  const { classList } = document.body;
  return !classList.contains('vscode-light') && !classList.contains('vscode-high-contrast-light');
}
