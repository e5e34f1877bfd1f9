import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { after } from 'node:test';
import { JAR } from '../scripts/paths';
import { findJava } from '../src/java/discovery';
import type { Installation } from '../src/java/launch';

/** The bundled jar, and the Java that the extension would use. */
export async function installation(): Promise<Installation> {
  const search = await findJava({ setting: '', env: process.env, platform: process.platform });
  return 'java' in search ? { java: search.java, jar: JAR } : assert.fail(search.problem);
}

/** A folder, with a space and an accent in its name, that lasts as long as the file's tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'outward données '));
  after(() => {
    rmSync(folder, { recursive: true });
  });
  return folder;
}
