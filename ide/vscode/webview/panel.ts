import type { ToPage } from '../src/panel/messages';
import { Charts } from './charts';
import { faultBox } from './faults';
import { part, scrollToElement, tell } from './host';
import { Results } from './results';
import { StatusBar } from './statusBar';

const charts = new Charts();
const results = new Results(charts);
const statusBar = new StatusBar();
let run = 0;

function receive(message: ToPage): void {
  switch (message.type) {
    case 'start':
      charts.begin(message.run);
      results.begin(message.again ?? false);
      statusBar.begin(message);
      part('warnings').replaceChildren();
      part('faults').replaceChildren();
      break;
    case 'result':
      results.add(message.html);
      break;
    case 'warning':
      part('warnings').append(faultBox(message.warning, 'run-warning'));
      break;
    case 'progress':
      statusBar.progress(message);
      break;
    case 'chart':
      charts.show(message);
      break;
    case 'stale':
      statusBar.stale(message);
      break;
    case 'end':
      results.end();
      statusBar.end(message);
      if (statusBar.isPartial) {
        results.showLast();
      }
      part('faults').append(...message.ending.faults.map((fault) => faultBox(fault, 'fault')));
      scrollToElement(part('faults').firstElementChild);
      break;
  }
}

window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
  if (data.type === 'start') {
    run = data.run;
  }
  if (data.run === run) {
    receive(data);
  }
});
tell({ type: 'ready' });
