import * as vscode from 'vscode';
import { newAnalysis } from './commands/newAnalysis';
import { Reports } from './commands/reports';
import { openSample } from './commands/sample';
import { type Installation, type Launch, runnerLaunch } from './java/launch';
import { Runtime } from './java/runtime';
import { LanguageServer } from './languageServer';
import { ResultsPanel } from './panel/resultsPanel';
import { Runner } from './run/runner';
import { Runs } from './run/runs';
import { chosenScript, editorsOf, isScript } from './scripts';

let extension: Extension | undefined;

export function activate(context: vscode.ExtensionContext): void {
  extension = new Extension(context);
}

export async function deactivate(): Promise<void> {
  await extension?.stop();
}

/** Joins the parts, and gives each command its action. */
class Extension {
  private readonly log = vscode.window.createOutputChannel('Outward', { log: true });
  private readonly server = new LanguageServer(this.log);
  private readonly runner = new Runner((text) => {
    this.log.warn(text.trimEnd());
  });
  private readonly reports = new Reports();
  private readonly runtime: Runtime;
  private readonly runs: Runs;
  private starting: Promise<void> | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {
    const panel = new ResultsPanel(context.extensionUri, (choice) => this.runner.chart(choice));
    this.runtime = new Runtime(context.asAbsolutePath('dist/outward.jar'), this.log);
    this.runs = new Runs(this.runner, panel);
    context.subscriptions.push(
      this.runs,
      this.runner,
      panel,
      ...Object.entries(this.commands()).map(([name, action]) =>
        vscode.commands.registerCommand(`outward.${name}`, action),
      ),
      vscode.workspace.onDidOpenTextDocument(this.startWhenNeeded),
      vscode.workspace.onDidGrantWorkspaceTrust(this.startWhenNeeded),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (this.starting && change.affectsConfiguration('outward.javaHome')) {
          this.restart();
        }
      }),
    );
    this.startWhenNeeded();
  }

  private commands(): Record<string, (...args: unknown[]) => unknown> {
    return {
      run: (script) => this.run(script),
      runToLine: (script, line) => this.run(script, typeof line === 'number' ? line : cursorLine()),
      cancel: () => {
        this.runs.cancel();
      },
      newAnalysis: async (data) => {
        const installation = await this.runtime.installation();
        if (installation) {
          await newAnalysis(data, (file) => this.runner.starter(launchOf(installation), file));
        }
      },
      openReport: async (named) => {
        const script = await chosenScript(named, this.runs.latest);
        if (script) {
          await this.reports.open(script.uri);
        }
      },
      openReportInBrowser: () => this.reports.openInBrowser(),
      openSample: () => openSample(this.context.asAbsolutePath('dist/sample')),
      getStarted: () =>
        vscode.commands.executeCommand('workbench.action.openWalkthrough', `${this.context.extension.id}#start`),
      restart: () => {
        this.runs.cancel();
        this.runner.dispose();
        this.restart();
      },
      showLog: () => {
        this.log.show();
      },
    };
  }

  private async run(named: unknown, lastLine?: number): Promise<void> {
    const installation = await this.runtime.installation();
    const script = installation && (await chosenScript(named, this.runs.latest));
    if (installation && script) {
      if (editorsOf(script.uri).length === 0) {
        await vscode.window.showTextDocument(script, { viewColumn: vscode.ViewColumn.One, preview: false });
      }
      await this.runs.start(launchOf(installation), script, lastLine);
      await this.reports.refresh();
    }
  }

  private readonly startWhenNeeded = (): void => {
    if (!this.starting && vscode.workspace.isTrusted && vscode.workspace.textDocuments.some(isScript)) {
      this.restart();
    }
  };

  /** Editing comes first; the run process warms up once the language server answers. */
  private restart(): void {
    this.starting = (this.starting ?? Promise.resolve())
      .then(async () => {
        const installation = await this.runtime.installation();
        if (installation) {
          await this.server.restart(installation);
          this.runner.prepare(launchOf(installation));
        }
      })
      .catch((error: unknown) => {
        this.log.error(`The language server did not start: ${String(error)}`);
      });
  }

  async stop(): Promise<void> {
    await this.server.stop();
  }
}

function launchOf(installation: Installation): Launch {
  return runnerLaunch(installation, vscode.workspace.getConfiguration('outward').get('memory', 0));
}

function cursorLine(): number | undefined {
  const editor = vscode.window.activeTextEditor;
  return editor && editor.selection.active.line + 1;
}
