import assert from 'node:assert/strict';
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import * as path from 'node:path';
import { eventually } from '../eventually';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.enableExperiments': false,
  'workbench.colorTheme': 'Default Light Modern',
  'window.commandCenter': false,
  'window.title': '${activeEditorShort}',
  'window.menuStyle': 'custom',
  'breadcrumbs.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoUpdate': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.enabled': true,
  'security.workspace.trust.startupPrompt': 'never',
};

/** A fresh VS Code on this computer's loopback address, with the built extension installed. */
export class CodeServer {
  private child: ChildProcess | undefined;
  private readonly entry = path.join(
    process.env.CODE_SERVER ?? assert.fail('Start this with ./test'),
    'out/node/entry.js',
  );

  constructor(private readonly home: string) {}

  get logs(): string {
    return path.join(this.home, 'data/logs');
  }

  /** Returns the address of the workbench. */
  async start(vsix: string): Promise<string> {
    const { home } = this;
    this.writeSettings('User', SETTINGS);
    this.writeSettings('Machine', {});
    writeFileSync(path.join(home, 'config.yaml'), 'auth: none\n');
    const command = [
      this.entry,
      `--config=${home}/config.yaml`,
      `--user-data-dir=${home}/data`,
      `--extensions-dir=${home}/extensions`,
    ];
    // The C locale is the hardest case for names with accents.
    const env = {
      ...process.env,
      EXTENSIONS_GALLERY: '{}',
      HOME: home,
      XDG_DATA_HOME: home,
      XDG_CONFIG_HOME: home,
      LC_ALL: 'C',
    };
    execFileSync(process.execPath, [...command, '--install-extension', vsix], { env });

    const quiet = ['--disable-telemetry', '--disable-update-check', '--disable-proxy'];
    const child = spawn(process.execPath, [...command, '--bind-addr=127.0.0.1:0', ...quiet], { env, detached: true });
    this.child = child;
    process.once('exit', () => {
      this.killAll();
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output += text));
    }
    return eventually(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(output)?.[0] ?? assert.fail(`No address in: ${output}`));
  }

  /** A running editor picks these up. */
  writeSettings(scope: 'User' | 'Machine', settings: Record<string, unknown>): void {
    mkdirSync(path.join(this.home, 'data', scope), { recursive: true });
    writeFileSync(path.join(this.home, 'data', scope, 'settings.json'), JSON.stringify(settings));
  }

  /** The Java processes that this editor started: they are in its process group. */
  javaProcesses(): { pid: number; command: string }[] {
    return execFileSync('ps', ['-ww', '-eo', 'pgid=,pid=,args='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.trim().split(/\s+/))
      .filter(([group]) => Number(group) === this.child?.pid)
      .map(([, pid, ...command]) => ({ pid: Number(pid), command: command.join(' ') }))
      .filter(({ command }) => command.includes('outward.jar'));
  }

  async stop(): Promise<void> {
    const exit = this.child?.exitCode === null ? once(this.child, 'exit') : undefined;
    this.killAll();
    await exit;
  }

  private killAll(): void {
    const group = this.child?.pid;
    this.child = undefined;
    try {
      if (group !== undefined) {
        process.kill(-group, 'SIGKILL');
      }
    } catch (error) {
      assert.equal((error as NodeJS.ErrnoException).code, 'ESRCH');
    }
  }
}
