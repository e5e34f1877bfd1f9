import * as vscode from 'vscode';
import { editorsOf } from '../scripts';
import { lineEnds } from './lineEnds';
import type { Fault, Place, Shown } from './protocol';

/** What one run leaves in the editor: figures at the ends of their lines, and faults as diagnostics. */
export class Marks implements vscode.Disposable {
  private readonly results: Pick<Shown, 'labels' | 'warnings'>[] = [];
  private readonly diagnostics = vscode.languages.createDiagnosticCollection();
  private readonly style = vscode.window.createTextEditorDecorationType({
    after: {
      color: new vscode.ThemeColor('outward.figureForeground'),
      backgroundColor: new vscode.ThemeColor('outward.figureBackground'),
      fontWeight: 'bold',
      margin: '0 0 0 1.5em',
    },
  });
  private readonly redrawing = vscode.window.onDidChangeVisibleTextEditors(() => {
    this.draw();
  });
  private disposed = false;

  constructor(private readonly script: vscode.Uri) {}

  addResult({ labels, warnings }: Shown): void {
    if (!this.disposed && labels.length > 0) {
      this.results.push({ labels, warnings });
      this.draw();
    }
  }

  addFaults(faults: readonly Fault[]): void {
    for (const fault of this.disposed ? [] : faults) {
      const [first, ...callers] = fault.places.flatMap(locate);
      if (first && !isMarked(first)) {
        const diagnostic = new vscode.Diagnostic(first.range, `${fault.message}\n${fault.fix}`.trim());
        diagnostic.source = 'Outward run';
        diagnostic.relatedInformation = callers.map(
          (at) => new vscode.DiagnosticRelatedInformation(at, 'Run from here'),
        );
        this.diagnostics.set(first.uri, [...(this.diagnostics.get(first.uri) ?? []), diagnostic]);
      }
    }
  }

  private draw(): void {
    for (const editor of editorsOf(this.script)) {
      const lineAt = (line: number): vscode.TextLine =>
        editor.document.lineAt(Math.min(line, editor.document.lineCount) - 1);
      const decorations = lineEnds(this.results, (line) => lineAt(line).text).map(({ line, text, details }) => {
        const { end } = lineAt(line).range;
        return {
          range: new vscode.Range(end, end),
          hoverMessage: new vscode.MarkdownString().appendText(details.join('\n')),
          renderOptions: { after: { contentText: `\u00A0${text}\u00A0` } },
        };
      });
      editor.setDecorations(this.style, decorations);
    }
  }

  dispose(): void {
    if (!this.disposed) {
      this.disposed = true;
      vscode.Disposable.from(this.diagnostics, this.style, this.redrawing).dispose();
    }
  }
}

/** A place in a library script has no file, so its fault is shown on the line that called it. */
function locate({ path, line, column, length }: Place): vscode.Location[] {
  const range =
    line > 0 ? new vscode.Range(line - 1, column - 1, line - 1, column - 1 + length) : new vscode.Range(0, 0, 0, 0);
  return path === undefined ? [] : [new vscode.Location(vscode.Uri.file(path), range)];
}

/** The language server has already marked what the check before a run finds. */
function isMarked({ uri, range }: vscode.Location): boolean {
  return vscode.languages
    .getDiagnostics(uri)
    .some((known) => known.severity === vscode.DiagnosticSeverity.Error && known.range.start.isEqual(range.start));
}
