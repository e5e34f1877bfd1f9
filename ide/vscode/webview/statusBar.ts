import type { Message } from '../src/panel/messages';
import { panelText } from '../src/run/progressText';
import { part, tell } from './host';

/** The strip at the top of the panel: how far the run is, and its buttons. */
export class StatusBar {
  private lastLine: number | undefined;

  constructor() {
    for (const type of ['run', 'cancel', 'report'] as const) {
      part(type).addEventListener('click', () => {
        tell({ type });
      });
    }
  }

  get isPartial(): boolean {
    return this.lastLine !== undefined;
  }

  begin({ lastLine }: Message<'start'>): void {
    this.lastLine = lastLine;
    part('stale').hidden = true;
    showNotice('');
    part('progress').removeAttribute('value');
    show('running', 'Running…');
  }

  progress(progress: Message<'progress'>): void {
    part('status').textContent = panelText(progress);
    showNotice(progress.notice);
    if (progress.percent > 0) {
      part('progress').setAttribute('value', String(progress.percent));
    } else {
      part('progress').removeAttribute('value');
    }
  }

  end({ ending, seconds }: Message<'end'>): void {
    const time = `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
    const words = {
      finished: this.lastLine === undefined ? `Finished in ${time}` : `Ran to line ${this.lastLine} in ${time}`,
      failed: 'Stopped by a fault. No report was written.',
      cancelled: 'Cancelled. No report was written.',
    };
    show(ending.status, words[ending.status]);
    // Whoever cancels a long run still needs the advice.
    if (ending.status !== 'cancelled') {
      showNotice('');
    }
    part('run').textContent = this.isPartial ? 'Run all' : 'Run again';
    part('report').hidden = ending.report === undefined;
  }

  stale({ file }: Message<'stale'>): void {
    part('stale').textContent = `${file} has changed since this run. Run again to bring the results up to date.`;
    part('stale').hidden = false;
  }
}

function showNotice(notice: string): void {
  // Writing it anew would drop the selection of a user who is copying its line.
  if (part('wait').textContent !== notice) {
    part('wait').textContent = notice;
  }
  part('wait').hidden = notice === '';
}

function show(state: string, words: string): void {
  const running = state === 'running';
  part('top').dataset.state = state;
  part('status').textContent = words;
  part('progress').hidden = !running;
  part('cancel').hidden = !running;
  part('run').hidden = running;
  part('report').hidden = true;
}
