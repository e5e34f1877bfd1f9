/** A process to start. No shell is involved, so paths need no quoting. */
export interface Launch {
  readonly command: string;
  readonly args: string[];
  readonly env: NodeJS.ProcessEnv;
}

export interface Installation {
  readonly java: string;
  readonly jar: string;
}

const LEAST_MEGABYTES = 128;

// Standard output carries the protocol, so Java's own remarks must stay off it.
const QUIET = ['-Xlog:disable', '-XX:+DisplayVMOutputToStderr', '-XX:-UsePerfData', '-Djava.awt.headless=true'];

export function languageServerLaunch({ java, jar }: Installation): Launch {
  return {
    command: java,
    args: [...QUIET, '-XX:TieredStopAtLevel=1', '-cp', jar, 'org.outward.ide.lsp.OutwardLanguageServer'],
    env: javaEnvironment(),
  };
}

/** With 0 megabytes, runs may use half of the computer's memory. What they no longer need is given back. */
export function runnerLaunch({ java, jar }: Installation, megabytes: number): Launch {
  const memory = megabytes > 0 ? `-Xmx${Math.max(LEAST_MEGABYTES, Math.round(megabytes))}m` : '-XX:MaxRAMPercentage=50';
  return {
    command: java,
    args: [...QUIET, memory, '-XX:G1PeriodicGCInterval=60000', '-cp', jar, 'org.outward.ide.run.RunServer'],
    env: javaEnvironment(),
  };
}

/** VS Code names files in UTF-8. Java does so only in a UTF-8 locale that is installed, and these always are. */
export function javaEnvironment(env = process.env, platform = process.platform): NodeJS.ProcessEnv {
  return platform === 'win32' ? env : { ...env, LC_ALL: platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8' };
}
