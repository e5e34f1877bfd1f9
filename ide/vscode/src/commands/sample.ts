import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { homedir } from 'node:os';
import * as path from 'node:path';
import * as vscode from 'vscode';

/** Copies the sample to the open folder, or the home folder, and opens it. An earlier copy keeps its edits. */
export async function openSample(bundled: string): Promise<void> {
  const workspace = vscode.workspace.workspaceFolders?.find(({ uri }) => uri.scheme === 'file');
  const folder = path.join(workspace?.uri.fsPath ?? homedir(), 'Outward sample');
  const isNew = !existsSync(folder);
  await cp(bundled, folder, { recursive: true, force: false });
  await vscode.window.showTextDocument(vscode.Uri.file(path.join(folder, 'danish-fire.risk')), {
    preview: false,
    viewColumn: vscode.ViewColumn.One,
  });
  if (isNew && !workspace) {
    void vscode.window.showInformationMessage(`The sample and its data are now in ${folder}.`);
  }
}
