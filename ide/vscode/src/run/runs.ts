import * as path from 'node:path';
import * as vscode from 'vscode';
import type { Launch } from '../java/launch';
import type { ResultsPanel } from '../panel/resultsPanel';
import { isScript, openTexts } from '../scripts';
import { Freshness } from './freshness';
import { Marks } from './marks';
import { statusText } from './progressText';
import type { Fault } from './protocol';
import type { Runner, RunListener } from './runner';

/** Runs one script at a time, and shows each run in the panel, the editor and the status bar. */
export class Runs implements vscode.Disposable {
  private readonly traces = new Map<string, vscode.Disposable>();
  private readonly status = vscode.window.createStatusBarItem('outward.run', vscode.StatusBarAlignment.Left);
  private stopper = new AbortController();
  private queue: Promise<unknown> = Promise.resolve();
  private count = 0;
  private latestScript: vscode.Uri | undefined;

  constructor(
    private readonly runner: Runner,
    private readonly panel: ResultsPanel,
  ) {
    this.status.name = 'Outward run';
    this.status.command = 'outward.cancel';
    this.status.tooltip = 'Cancel the run';
  }

  get latest(): vscode.Uri | undefined {
    return this.latestScript;
  }

  /** A run that is under way is cancelled first: the user wants the newer one. */
  async start(launch: Launch, script: vscode.TextDocument, lastLine?: number): Promise<void> {
    this.cancel();
    const { signal } = (this.stopper = new AbortController());
    const run = this.queue.then(async () => {
      if (!signal.aborted) {
        await this.whileBusy(() => this.run(launch, script, lastLine, signal));
      }
    });
    this.queue = Promise.allSettled([run]);
    await run;
  }

  cancel(): void {
    this.stopper.abort();
  }

  private async whileBusy(work: () => Promise<void>): Promise<void> {
    this.status.text = '$(sync~spin) Outward';
    this.status.show();
    void vscode.commands.executeCommand('setContext', 'outward.running', true);
    try {
      await work();
    } finally {
      this.status.hide();
      void vscode.commands.executeCommand('setContext', 'outward.running', false);
    }
  }

  private async run(
    launch: Launch,
    script: vscode.TextDocument,
    lastLine: number | undefined,
    signal: AbortSignal,
  ): Promise<void> {
    const run = ++this.count;
    const began = performance.now();
    this.latestScript = script.uri;
    this.panel.begin(script.uri, { type: 'start', run, name: path.basename(script.fileName), lastLine });
    const { marks, freshness } = this.trace(script.uri, run);

    const start = { run, script: script.uri.fsPath, texts: openTexts(script), lastLine };
    const ending = await this.runner.run(launch, start, this.listener(run, marks), signal);

    marks.addFaults(ending.faults);
    for (const warning of unsavedData(ending.inputs)) {
      this.panel.post({ type: 'warning', run, warning });
    }
    this.panel.post({ type: 'end', run, ending, seconds: (performance.now() - began) / 1000 });
    freshness.include(ending.inputs);
  }

  /** Replaces what the script's last run left in the editor. It lasts until the script or its data changes. */
  private trace(script: vscode.Uri, run: number): { marks: Marks; freshness: Freshness } {
    this.traces.get(script.toString())?.dispose();
    const marks = new Marks(script);
    const freshness = new Freshness(script, (file) => {
      marks.dispose();
      this.panel.post({ type: 'stale', run, file });
    });
    this.traces.set(script.toString(), vscode.Disposable.from(marks, freshness));
    return { marks, freshness };
  }

  private listener(run: number, marks: Marks): RunListener {
    return {
      result: (result) => {
        this.panel.post({ type: 'result', run, html: result.html });
        marks.addResult(result);
      },
      warning: (warning) => {
        this.panel.post({ type: 'warning', run, warning });
      },
      progress: (progress) => {
        this.panel.post({ type: 'progress', ...progress });
        this.status.text = `$(sync~spin) ${statusText(progress)}`;
      },
    };
  }

  dispose(): void {
    this.cancel();
    vscode.Disposable.from(this.status, ...this.traces.values()).dispose();
  }
}

/** Data is read from disk, which is not what the user sees while a data file has unsaved edits. */
function unsavedData(inputs: readonly string[]): Fault[] {
  const read = new Set(inputs.map((file) => vscode.Uri.file(file).fsPath));
  return vscode.workspace.textDocuments
    .filter((document) => document.isDirty && !isScript(document) && read.has(document.uri.fsPath))
    .map((document) => ({
      code: 'unsaved-data',
      message: `${path.basename(document.fileName)} has unsaved changes, which these results do not include.`,
      fix: 'Save it and run again.',
      places: [],
    }));
}
