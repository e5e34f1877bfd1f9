import assert from 'node:assert/strict';
import * as path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { type Launch, runnerLaunch } from '../../src/java/launch';
import type { Ending } from '../../src/run/protocol';
import { Runner } from '../../src/run/runner';
import { installation, scratchFolder } from '../fixtures';

const SHORT = 'simulate normal dimension 2 rows 100\nmeasure rho';
const LONG = 'repeat 5000 times\nsimulate t 3 dimension 3 rows 3000\nmeasure rho\nend';
const script = path.join(scratchFolder(), 'étude.risk');
const runner = new Runner(() => undefined, 5000);
let launch: Launch;
let count = 0;

/** Runs a text, and calls `meanwhile` once the run is under way. */
function run(text: string, meanwhile?: (stop: AbortController) => void): Promise<Ending> {
  const stop = new AbortController();
  let pending = meanwhile;
  const progress = (): void => {
    pending?.(stop);
    pending = undefined;
  };
  const listener = { result: () => undefined, warning: () => undefined, progress };
  return runner.run(launch, { run: ++count, script, texts: { [script]: text } }, listener, stop.signal);
}

function signalProcess(signal: NodeJS.Signals): void {
  process.kill(runner.prepare(launch).pid ?? assert.fail('No process'), signal);
}

describe('the run process', { timeout: 600_000 }, () => {
  before(async () => {
    launch = runnerLaunch(await installation(), 0);
  });
  after(() => {
    runner.dispose();
  });

  it('runs a script whose path has accents, and stays for the next run', async () => {
    const first = runner.prepare(launch);
    const ending = await run(SHORT);
    assert.equal(ending.report, path.join(path.dirname(script), 'étude-results', 'report.html'));
    assert.equal(runner.prepare(launch), first);
  });

  it('stays when a run is cancelled', async () => {
    const first = runner.prepare(launch);
    const ending = await run(LONG, (stop) => {
      stop.abort();
    });
    assert.equal(ending.status, 'cancelled');
    assert.equal(runner.prepare(launch), first);
  });

  it('is killed when it does not honour a cancel', async () => {
    const first = runner.prepare(launch);
    const ending = await run(LONG, (stop) => {
      signalProcess('SIGSTOP');
      stop.abort();
    });
    assert.equal(ending.status, 'cancelled');
    await first.ended;
  });

  it('has its crash reported', async () => {
    const { status, faults } = await run(LONG, () => {
      signalProcess('SIGKILL');
    });
    assert.deepEqual([status, faults[0]?.code], ['failed', 'crash']);
  });

  it('names the setting when memory runs out, and works again afterwards', async () => {
    launch = runnerLaunch(await installation(), 128);
    const { faults } = await run('simulate normal dimension 10 rows 3000000\nset grid auto 1\nmeasure rho');
    assert.match(faults[0]?.fix ?? '', /Outward: Memory/);
    assert.equal((await run(SHORT)).status, 'finished');
  });

  it('reports a Java that does not start', async () => {
    launch = { ...launch, command: path.join(path.dirname(script), 'no-java') };
    assert.equal((await run(SHORT)).faults[0]?.code, 'crash');
  });
});
