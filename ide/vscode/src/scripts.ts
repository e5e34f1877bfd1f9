import * as vscode from 'vscode';

export const LANGUAGE = 'outward';

export function isScript(document: vscode.TextDocument): boolean {
  return document.languageId === LANGUAGE;
}

/** The script that a command means: the one it names, else the one being edited, last run, or at least open. */
export async function chosenScript(named: unknown, lastRun?: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  const edited = vscode.window.activeTextEditor?.document;
  const open = [...vscode.window.visibleTextEditors.map(({ document }) => document), ...vscode.workspace.textDocuments];
  const uri = asUri(named) ?? (edited && isScript(edited) ? edited.uri : (lastRun ?? open.find(isScript)?.uri));
  if (!uri) {
    void vscode.window.showInformationMessage('Open an Outward script, a file that ends in .risk, first.');
    return undefined;
  }
  // A script finds its data from its own folder, so it needs one.
  const saved = uri.scheme === 'file' ? uri : await vscode.workspace.saveAs(uri);
  return saved && vscode.workspace.openTextDocument(saved);
}

/** Menus pass a Uri, and the language server's links pass its text. */
function asUri(named: unknown): vscode.Uri | undefined {
  const uri = typeof named === 'string' ? vscode.Uri.parse(named) : named;
  return uri instanceof vscode.Uri && ['file', 'untitled'].includes(uri.scheme) ? uri : undefined;
}

/** What the user sees of every open script, saved or not, by path. */
export function openTexts(main: vscode.TextDocument): Record<string, string> {
  const others = vscode.workspace.textDocuments.filter((d) => isScript(d) && d.isDirty && d.uri.scheme === 'file');
  return Object.fromEntries([main, ...others].map((document) => [document.uri.fsPath, document.getText()]));
}

export function editorsOf(script: vscode.Uri): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter((editor) => editor.document.uri.toString() === script.toString());
}

/** Puts the cursor on a line, counted from 1, in the editor that already shows the script if there is one. */
export async function revealLine(script: vscode.Uri, line: number): Promise<void> {
  const viewColumn = editorsOf(script)[0]?.viewColumn ?? vscode.ViewColumn.One;
  const start = new vscode.Position(Math.max(0, line - 1), 0);
  await vscode.window.showTextDocument(script, { viewColumn, selection: new vscode.Range(start, start) });
}
