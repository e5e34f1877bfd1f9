// One sitting of an analyst in a real VS Code. Each step goes on from the one before, so a failure ends the test.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { EXTENSION, SAMPLES } from '../../scripts/paths';
import { javaEnvironment } from '../../src/java/launch';
import { installation } from '../fixtures';
import { CodeServer } from './codeServer';
import { eventually } from '../eventually';
import { Workbench } from './workbench';
import { writeWorkspace } from './workspace';

const evidence = path.join(EXTENSION, 'out/e2e');
const home = mkdtempSync(path.join(tmpdir(), 'outward-e2e-'));
const folder = path.join(home, 'Études de risque');
const sample = path.join(folder, 'Outward sample');
const server = new CodeServer(home);
let code: Workbench;
let steps = 0;
let failed = false;

function step(name: string, act: () => Promise<void>): void {
  const picture = path.join(evidence, `${String(++steps).padStart(2, '0')}-${name.replace(/\W+/g, '-')}.png`);
  it(name, async (context) => {
    if (failed) {
      context.skip('an earlier step failed');
      return;
    }
    failed = true;
    try {
      await act();
      failed = false;
    } finally {
      await code.page.screenshot({ path: picture });
    }
  });
}

/** The sample's figure for a tail, from the command line. */
async function commandLineTail(p: number): Promise<number> {
  const { java, jar } = await installation();
  const args = ['-jar', jar, 'run', path.join(SAMPLES, 'danish-fire.risk'), '--json', '--out', path.join(home, 'cli')];
  const { results } = JSON.parse(execFileSync(java, args, { env: javaEnvironment(), encoding: 'utf8' })) as {
    results: { part?: string; p?: number; value?: number }[];
  };
  return results.find((result) => result.part === 'tail' && result.p === p)?.value ?? assert.fail('No such figure');
}

async function tailFigure(share: string): Promise<string> {
  return code.panel
    .locator('section:not(.previous) .figure', { hasText: `tail ${share}` })
    .locator('strong')
    .innerText();
}

async function run(): Promise<void> {
  await code.page.getByRole('button', { name: /^Run Script/ }).click();
}

describe('the extension in VS Code', () => {
  before(async () => {
    // Left to themselves, these signals would end this process without ending the editor.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.once(signal, () => process.exit(1));
    }
    rmSync(evidence, { recursive: true, force: true });
    writeWorkspace(folder);
    code = await Workbench.launch();
    const address = await server.start(path.join(EXTENSION, 'outward.vsix'));
    await code.page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await code.file('draft.risk').waitFor();
  });

  after(async () => {
    await server.stop();
    await code.close();
    cpSync(server.logs, path.join(evidence, 'logs'), { recursive: true });
    rmSync(home, { recursive: true, maxRetries: 5 });
  });

  step('runs nothing in an untrusted folder', async () => {
    await code.open('draft.risk');
    await run();
    await code.page.locator('.notification-toast', { hasText: 'Outward runs nothing in Restricted Mode' }).waitFor();
    assert.deepEqual(server.javaProcesses(), []);
    await code.page.getByRole('button', { name: 'Manage Trust' }).click();
    await code.page
      .locator('.workspace-trust-editor')
      .getByRole('button', { name: /^Trust\b/ })
      .first()
      .click();
    await eventually(() => {
      assert.ok(server.javaProcesses().some(({ command }) => command.endsWith('LanguageServer')));
    });
    await code.command('View: Close All Editors');
  });

  step('underlines a mistake as it is typed', async () => {
    await code.open('draft.risk');
    await code.goTo('load data');
    await code.page.keyboard.type('\nmesure rho ');
    await code.editor.locator('.squiggly-error').first().waitFor();
    await code.press('Escape', 'F8');
    await code.editor.locator('.marker-widget', { hasText: /mesure[^]*measure/ }).waitFor();
  });

  step('drops the underline with the mistake', async () => {
    await code.press('Escape', 'Control+Shift+K');
    await code.editor.locator('.squiggly-error').first().waitFor({ state: 'detached' });
  });

  step('completes a column of the data file', async () => {
    await code.press('Control+End');
    await code.page.keyboard.type('use columns Bui');
    await eventually(async () => {
      await code.press('Escape', 'Control+Space');
      await code.page.locator('.suggest-widget .focused', { hasText: 'Building' }).waitFor({ timeout: 10_000 });
    });
    await code.press('Tab', 'Control+S');
    await eventually(() => {
      assert.match(readFileSync(path.join(folder, 'draft.risk'), 'utf8'), /^use columns Building$/m);
    });
  });

  step('opens the sample from the walkthrough', async () => {
    await code.command('Outward: Get Started');
    await code.page.locator('.getting-started-step .monaco-button', { hasText: 'Open the sample' }).click();
    await code.page.locator('.tab', { hasText: 'danish-fire.risk' }).waitFor();
    await code.command('View: Close All Editors');
    await code.command('View: Toggle Primary Side Bar Visibility');
    await code.open('danish-fire.risk');
  });

  step("shows the command line's figure in the panel and on its line", async () => {
    await run();
    await code.status(/^Finished/);
    const shown = await tailFigure('5%');
    assert.equal(shown, (await commandLineTail(0.05)).toPrecision(4));
    assert.ok((await code.lineEnds()).some((text) => text.includes(shown)));
  });

  step('shows a chart', async () => {
    assert.ok((await code.chartBrightness()) > 200);
    await code.panel.locator('figure.drawing').first().waitFor({ state: 'detached' });
    await code.panel
      .locator('section', { hasText: 'rho trimmed' })
      .first()
      .evaluate((section) => {
        window.scrollBy(0, section.getBoundingClientRect().top - 55);
      });
  });

  step('follows the theme', async () => {
    await code.command('Preferences: Toggle between Light/Dark Themes');
    await eventually(async () => {
      assert.ok((await code.chartBrightness()) < 60);
    });
  });

  step('leads from a result to its line', async () => {
    const line = readFileSync(path.join(sample, 'danish-fire.risk'), 'utf8').split('\n').indexOf('qqplot') + 1;
    await code.panel.getByRole('button', { name: `line ${line}`, exact: true }).click();
    await code.page.locator('.statusbar-item', { hasText: `Ln ${line},` }).waitFor();
  });

  step('drops the figures on an edit, and runs the unsaved text by key', async () => {
    const wider = Number(await tailFigure('5%'));
    await code.goTo('measure rho tail 0.05');
    await code.press('Shift+Home');
    await code.page.keyboard.insertText('measure rho tail 0.01');
    await code.panel.locator('#stale', { hasText: 'danish-fire.risk has changed' }).waitFor();
    await eventually(async () => {
      assert.deepEqual(await code.lineEnds(), []);
    });
    await code.press('Control+Enter');
    assert.ok(Number(await tailFigure('1%')) > wider);
    await code.status(/^Finished/);
  });

  step('notices that the data has changed', async () => {
    const data = path.join(sample, 'data/danish-fire.csv');
    const lastRow = readFileSync(data, 'utf8').trimEnd().split('\n').at(-1);
    appendFileSync(data, `${lastRow ?? ''}\n`);
    await code.panel.locator('#stale', { hasText: 'danish-fire.csv has changed' }).waitFor();
  });

  step('opens the report', async () => {
    await code.panel.getByRole('button', { name: 'Open report' }).click();
    await code
      .webview(1)
      .getByRole('heading', { name: /Danish fire claims/ })
      .first()
      .waitFor();
  });

  step('marks a fault of the run on its line, and keeps text as text', async () => {
    await code.command('View: Close Editor');
    await code.command('View: Focus First Editor Group');
    await code.open('zeros.risk');
    await run();
    await code.panel.locator('.fault', { hasText: /keep rows where[^]*zeros\.risk, line 3/ }).waitFor();
    await code.editor.locator('.squiggly-error').first().waitFor();
    await code.panel.getByText('<img src=x onerror=alert(1)>').waitFor();
    assert.equal(await code.panel.locator('img').count(), 0);
  });

  step('runs to a line from its link', async () => {
    await code.open('long.risk');
    await code.editor.locator('.codelens-decoration a', { hasText: 'Run to here' }).first().click();
    await code.status(/^Ran to line 2/);
    assert.equal(await code.panel.locator('.figure').count(), 1);
  });

  step('shows results and progress during a long run', async () => {
    await run();
    await code.status(/Line 3: repeat 5000 times/);
    await code.panel.locator('section:not(.previous) .figure').waitFor();
  });

  step('tells the time left, and what would shorten it', async () => {
    await code.status(/about .+ left/);
    await code.panel.getByText('repeat 1000 times').waitFor();
  });

  step('cancels it', async () => {
    await code.panel.getByRole('button', { name: 'Cancel' }).click();
    await code.status(/^Cancelled/);
    assert.ok(await code.panel.getByText('To shorten it').isVisible());
    assert.ok(!existsSync(path.join(folder, 'long-results')));
  });

  step('goes on editing when a run crashes', async () => {
    await code.panel.getByRole('button', { name: 'Run again' }).click();
    await code.status(/Line 3/);
    const [editing, running] = ['LanguageServer', 'RunServer'].map((end) =>
      server.javaProcesses().find(({ command }) => command.endsWith(end)),
    );
    assert.ok(editing && running);
    process.kill(running.pid, 'SIGKILL');
    await code.panel.locator('.fault', { hasText: 'stopped unexpectedly' }).waitFor();
    assert.deepEqual(server.javaProcesses(), [editing]);
  });

  step('makes a new analysis from a data file, and runs it', async () => {
    await code.command('View: Show Explorer');
    await eventually(async () => {
      await code.file('claims.csv').click({ button: 'right' });
      await code.page
        .getByRole('menuitem', { name: 'New Analysis from This File' })
        .click({ delay: 200, timeout: 5000 });
    });
    await code.showing('claims.risk');
    await run();
    await code.status(/^Finished/);
    assert.ok(existsSync(path.join(folder, 'claims-results/report.html')));
  });

  step('lets nothing foreign run in the panel', async () => {
    assert.deepEqual(code.refusals, []);
    const ran = await code.panel.locator('body').evaluate((body) => {
      body.append(Object.assign(document.createElement('script'), { text: 'document.body.dataset.ran = "yes"' }));
      return body.dataset.ran;
    });
    assert.equal(ran, undefined);
  });

  step('says so when there is no Java', async () => {
    server.writeSettings('Machine', { 'outward.javaHome': path.join(home, 'nowhere') });
    const notice = code.page.locator('.notification-toast', { hasText: 'Outward needs Java 17 or newer' });
    await notice.getByRole('button', { name: 'Get Java' }).waitFor();
  });

  step('leaves no Java behind when the window closes', async () => {
    await code.page.goto('about:blank');
    await eventually(() => {
      assert.deepEqual(server.javaProcesses(), []);
    });
  });
});
