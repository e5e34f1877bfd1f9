import { setTimeout as pause } from 'node:timers/promises';

export const PATIENCE = 120_000;

/** Tries an assertion until it holds. Only a failure takes long. */
export async function eventually<Value>(attempt: () => Value | Promise<Value>): Promise<Value> {
  const deadline = performance.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (performance.now() > deadline) {
        throw error;
      }
      await pause(200);
    }
  }
}
