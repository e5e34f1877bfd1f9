import type { Charts } from './charts';
import { lineLink, part, scrollToElement } from './host';

/** The list of results. Running a script again replaces them one by one, so that the reader keeps their place. */
export class Results {
  private readonly list = part('results');

  constructor(private readonly charts: Charts) {}

  begin(again: boolean): void {
    if (!again) {
      this.list.replaceChildren();
    }
    for (const section of this.list.children) {
      section.classList.add('previous');
    }
  }

  /** The run process has escaped all text, and the page's policy lets nothing in it run or load. */
  add(html: string): void {
    const template = document.createElement('template');
    template.innerHTML = html;
    const section = template.content.querySelector('section');
    if (!section) {
      return;
    }
    const previous = this.list.querySelector('.previous');
    const forerunners = previous?.querySelectorAll('img');
    section.querySelectorAll('img').forEach((image, index) => {
      this.charts.adopt(image, forerunners?.[index]);
    });
    linkToLine(section);
    if (previous) {
      previous.replaceWith(section);
    } else {
      this.list.append(section);
    }
  }

  end(): void {
    for (const section of this.list.querySelectorAll('.previous')) {
      section.remove();
    }
  }

  showLast(): void {
    scrollToElement(this.list.lastElementChild);
  }
}

function linkToLine(section: HTMLElement): void {
  const line = Number(section.dataset.line);
  const link = lineLink(`line ${line}`, line);
  const origin = section.querySelector<HTMLElement>('.origin');
  if (origin) {
    link.title = origin.title;
    origin.replaceWith(link);
  } else if (section.classList.contains('notice')) {
    section.prepend(link);
  }
}
