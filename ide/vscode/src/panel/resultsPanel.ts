import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import type { ChartChoice, Image } from '../run/protocol';
import { revealLine } from '../scripts';
import type { FromPage, Message, ToPage } from './messages';
import { panelPage } from './pages';

/** The panel beside the script. It shows the latest run, and keeps that run's messages for a page that loads late. */
export class ResultsPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private ready = false;
  private script: vscode.Uri | undefined;
  private history: ToPage[] = [];

  constructor(
    private readonly extension: vscode.Uri,
    private readonly draw: (choice: ChartChoice) => Promise<Image>,
  ) {}

  begin(script: vscode.Uri, start: Message<'start'>): void {
    const again = this.script?.toString() === script.toString();
    this.script = script;
    this.history = [{ ...start, again }];
    if (this.panel?.visible === false) {
      this.panel.reveal(vscode.ViewColumn.Beside, true);
    }
    this.panel ??= this.create();
    this.panel.title = `Results: ${start.name}`;
    this.send({ ...start, again });
  }

  post(message: ToPage): void {
    if (message.run === this.history[0]?.run) {
      if (this.history.at(-1)?.type === 'progress') {
        this.history.pop();
      }
      this.history.push(message);
      this.send(message);
    }
  }

  private send(message: ToPage): void {
    if (this.ready) {
      void this.panel?.webview.postMessage(message);
    }
  }

  private create(): vscode.WebviewPanel {
    const assets = vscode.Uri.joinPath(this.extension, 'dist', 'webview');
    const panel = vscode.window.createWebviewPanel(
      'outward.results',
      'Results',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        enableFindWidget: true,
        retainContextWhenHidden: true,
        localResourceRoots: [assets],
      },
    );
    panel.iconPath = vscode.Uri.joinPath(this.extension, 'media', 'script.svg');
    const { webview } = panel;
    const address = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(assets, file)).toString();
    webview.onDidReceiveMessage((message: FromPage) => this.receive(message));
    webview.html = panelPage({
      source: webview.cspSource,
      nonce: randomUUID(),
      script: address('panel.js'),
      stylesheet: address('panel.css'),
    });
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.ready = false;
    });
    return panel;
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.ready = true;
        for (const earlier of this.history) {
          this.send(earlier);
        }
        break;
      case 'chart':
        this.send({ ...message, image: await this.draw(message) });
        break;
      case 'reveal': {
        const script = message.path === undefined ? this.script : vscode.Uri.file(message.path);
        if (script) {
          await revealLine(script, message.line);
        }
        break;
      }
      case 'run':
        await vscode.commands.executeCommand('outward.run', this.script);
        break;
      case 'cancel':
        await vscode.commands.executeCommand('outward.cancel');
        break;
      case 'report':
        await vscode.commands.executeCommand('outward.openReport', this.script);
        break;
    }
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
