// Times the Danish sample in the extension's run process: first as it is, then with another tail, again and again.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { runnerLaunch } from '../src/java/launch';
import type { Shown } from '../src/run/protocol';
import { Runner } from '../src/run/runner';
import { DIST, JAR } from './paths';

const TAILS = [0.05, 0.01, 0.02, 0.03, 0.04, 0.06];
const folder = mkdtempSync(path.join(tmpdir(), 'outward-measure-'));
const script = path.join(folder, 'danish-fire.risk');
const runner = new Runner(console.error);

/** Milliseconds from asking for a run to the tail's figure, the last result, and the written report. */
async function time(tail: number, run: number): Promise<Record<string, number>> {
  const text = readFileSync(script, 'utf8').replace('tail 0.05', `tail ${tail}`);
  const began = performance.now();
  const elapsed = (): number => Math.round(performance.now() - began);
  const times: Record<string, number> = { tail };
  const result = ({ labels }: Shown): void => {
    if (labels.some((label) => label.text.includes('rho tail'))) {
      times.figure = elapsed();
    }
    times['last result'] = elapsed();
  };
  const { status } = await runner.run(
    runnerLaunch({ java: 'java', jar: JAR }, 0),
    { run, script, texts: { [script]: text } },
    { result, warning: () => undefined, progress: () => undefined },
    new AbortController().signal,
  );
  if (status !== 'finished') {
    throw new Error(`The run ${status}`);
  }
  return { ...times, report: elapsed() };
}

async function measure(): Promise<void> {
  try {
    cpSync(path.join(DIST, 'sample'), folder, { recursive: true });
    const rows = [];
    for (const [run, tail] of TAILS.entries()) {
      rows.push(await time(tail, run));
    }
    console.table(rows, ['tail', 'figure', 'last result', 'report']);
  } finally {
    runner.dispose();
    rmSync(folder, { recursive: true });
  }
}

void measure();
