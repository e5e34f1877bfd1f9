import * as vscode from 'vscode';
import { findJava } from './discovery';
import type { Installation } from './launch';

const DOWNLOADS = 'https://adoptium.net/temurin/releases/';

/** The one gate to starting a process: it opens only in a trusted workspace, and when there is a Java. */
export class Runtime {
  private found: { readonly setting: string; readonly java: string } | undefined;

  constructor(
    private readonly jar: string,
    private readonly log: vscode.OutputChannel,
  ) {}

  /** Undefined when nothing may start; the user has then been told why. */
  async installation(): Promise<Installation | undefined> {
    if (!vscode.workspace.isTrusted) {
      void askForTrust();
      return undefined;
    }
    const setting = vscode.workspace.getConfiguration('outward').get('javaHome', '');
    if (this.found?.setting !== setting) {
      const search = await findJava({ setting, env: process.env, platform: process.platform });
      if ('problem' in search) {
        void askForJava(search.problem);
        return undefined;
      }
      this.log.appendLine(`Using ${search.java}`);
      this.found = { setting, java: search.java };
    }
    return { java: this.found.java, jar: this.jar };
  }
}

async function askForTrust(): Promise<void> {
  const message = 'Outward runs nothing in Restricted Mode. Trust this folder to check and run its scripts.';
  if (await vscode.window.showWarningMessage(message, 'Manage Trust')) {
    await vscode.commands.executeCommand('workbench.trust.manage');
  }
}

async function askForJava(problem: string): Promise<void> {
  const choice = await vscode.window.showErrorMessage(problem, 'Get Java', 'Open Setting');
  if (choice === 'Get Java') {
    await vscode.env.openExternal(vscode.Uri.parse(DOWNLOADS));
  } else if (choice === 'Open Setting') {
    await vscode.commands.executeCommand('workbench.action.openSettings', 'outward.javaHome');
  }
}
