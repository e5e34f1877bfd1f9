import * as path from 'node:path';
import * as vscode from 'vscode';
import { isScript } from '../scripts';
import { watchSince } from './fileWatch';

/** Tells, once, when something that a run has read is no longer as it was. */
export class Freshness implements vscode.Disposable {
  private readonly inputs = new Set<string>();
  private readonly edited = new Set<string>();
  private readonly subscriptions: { dispose(): unknown }[];
  private readonly began = Date.now();
  private watching = true;

  constructor(
    script: vscode.Uri,
    private readonly onStale: (changedFile: string) => void,
  ) {
    this.inputs.add(script.fsPath);
    this.subscriptions = [
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && document.uri.scheme === 'file') {
          this.edited.add(document.uri.fsPath);
          this.changed(document.uri.fsPath);
        }
      }),
    ];
  }

  /** Adds the data files and imported scripts, which are known only when the run has ended. */
  include(files: readonly string[]): void {
    if (!this.watching) {
      return;
    }
    files.forEach((file) => this.inputs.add(vscode.Uri.file(file).fsPath));
    for (const file of this.inputs) {
      this.subscriptions.push(
        watchSince(file, this.began, () => {
          this.changedOnDisk(file);
        }),
      );
    }
    for (const file of this.edited) {
      this.changed(file);
    }
  }

  /** An open script was run as the editor shows it, so saving it changes nothing. */
  private changedOnDisk(file: string): void {
    if (!vscode.workspace.textDocuments.some((document) => isScript(document) && document.uri.fsPath === file)) {
      this.changed(file);
    }
  }

  private changed(file: string): void {
    if (this.watching && this.inputs.has(file)) {
      this.dispose();
      this.onStale(path.basename(file));
    }
  }

  dispose(): void {
    this.watching = false;
    vscode.Disposable.from(...this.subscriptions.splice(0)).dispose();
  }
}
