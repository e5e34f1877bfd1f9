import { isDeepStrictEqual } from 'node:util';
import type { Launch } from '../java/launch';
import type { ChartChoice, Ending, Fault, Image, Progress, Shown, Start, Starter, Warned } from './protocol';
import { RunProcess } from './runProcess';

export interface RunListener {
  result(result: Shown): void;
  warning(warning: Fault): void;
  progress(progress: Progress): void;
}

const CANCELLED: Ending = { status: 'cancelled', faults: [], inputs: [] };
const MORE_MEMORY = 'Use fewer rows or grids, as with `set grid auto 1`, or raise the setting "Outward: Memory".';

/** Keeps one warm run process, and starts another whenever that one is gone or the settings have changed. */
export class Runner {
  private process: RunProcess | undefined;

  /** @param patience the milliseconds that a cancelled run has to stop, before its process is killed */
  constructor(
    private readonly log: (text: string) => void,
    private readonly patience = 3000,
  ) {}

  /** The living process, which is started if there is none. It may be busy with a run. */
  prepare(launch: Launch): RunProcess {
    if (!this.process?.alive) {
      this.process = new RunProcess(launch, this.log);
    }
    return this.process;
  }

  /** Runs a script; the caller lets one run end before the next. Whatever goes wrong is an ending. */
  async run(launch: Launch, start: Start, listener: RunListener, signal: AbortSignal): Promise<Ending> {
    if (this.process && !isDeepStrictEqual(commandLine(this.process.launch), commandLine(launch))) {
      this.process.stop();
    }
    const process = this.prepare(launch);
    let deadline: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      deadline = setTimeout(() => {
        process.kill();
      }, this.patience);
      void askToCancel(process, start.run);
    };
    const subscriptions = subscribe(process, listener);
    try {
      const answer = process.connection.sendRequest<Ending>('run', start);
      if (signal.aborted) {
        cancel();
      }
      signal.addEventListener('abort', cancel);
      const ending = await answer;
      if (ending.faults.some((fault) => fault.code === 'memory')) {
        // After a lack of memory nothing in the process can be relied on.
        process.stop();
      }
      return { ...ending, faults: ending.faults.map(withEditorAdvice) };
    } catch (error) {
      this.log(`The run process gave no answer: ${String(error)}`);
      process.kill();
      await process.ended;
      const lackedMemory = process.lackedMemory || String(error).includes('OutOfMemoryError');
      return signal.aborted ? CANCELLED : { status: 'failed', faults: [crash(start, lackedMemory)], inputs: [] };
    } finally {
      signal.removeEventListener('abort', cancel);
      clearTimeout(deadline);
      for (const subscription of subscriptions) {
        subscription.dispose();
      }
    }
  }

  async chart(choice: ChartChoice): Promise<Image> {
    try {
      if (this.process?.alive) {
        return await this.process.connection.sendRequest<Image>('chart', choice);
      }
    } catch (error) {
      this.log(`A chart was not drawn: ${String(error)}`);
    }
    return { problem: 'This chart was not drawn. Run the script again to see it.' };
  }

  async starter(launch: Launch, path: string): Promise<Starter> {
    try {
      return await this.prepare(launch).connection.sendRequest<Starter>('starter', { path });
    } catch (error) {
      this.log(`No starter script was written: ${String(error)}`);
      return { problem: 'Outward could not write a script for this file. "Outward: Show Log" has the details.' };
    }
  }

  dispose(): void {
    this.process?.stop();
  }
}

function commandLine({ command, args }: Launch): string[] {
  return [command, ...args];
}

function subscribe({ connection }: RunProcess, listener: RunListener): { dispose(): void }[] {
  return [
    connection.onNotification('result', (result: Shown) => {
      listener.result(result);
    }),
    connection.onNotification('warning', ({ warning }: Warned) => {
      listener.warning(warning);
    }),
    connection.onNotification('progress', (progress: Progress) => {
      listener.progress(progress);
    }),
  ];
}

async function askToCancel(process: RunProcess, run: number): Promise<void> {
  try {
    await process.connection.sendNotification('cancel', { run });
  } catch {
    process.kill();
  }
}

function withEditorAdvice(fault: Fault): Fault {
  return fault.code === 'memory' ? { ...fault, fix: MORE_MEMORY } : fault;
}

function crash({ script }: Start, lackedMemory: boolean): Fault {
  const places = [{ file: script, path: script, line: 0, column: 0, length: 0 }];
  return lackedMemory
    ? { code: 'memory', message: 'The run needed more memory than it may use.', fix: MORE_MEMORY, places }
    : {
        code: 'crash',
        message: 'The run stopped unexpectedly. Your script and your last report are unharmed.',
        fix: 'Run it again. If it stops again, the computer may be short of memory; "Outward: Show Log" has the details.',
        places,
      };
}
