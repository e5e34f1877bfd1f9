import { execFile } from 'node:child_process';
import * as path from 'node:path';
import { promisify } from 'node:util';

export const OLDEST_JAVA = 17;

/** Where to look for Java. */
export interface Surroundings {
  readonly setting: string;
  readonly env: NodeJS.ProcessEnv;
  readonly platform: NodeJS.Platform;
}

export type Search = { readonly java: string } | { readonly problem: string };

/** The major version of the Java at a path, or undefined if there is none that starts. */
export type Probe = (java: string) => Promise<number | undefined>;

/** Finds Java by the setting or, when that is empty, by JAVA_HOME and then the path. */
export async function findJava(where: Surroundings, probe: Probe = probeJava): Promise<Search> {
  const setting = unquote(where.setting);
  let tooOld: string | undefined;
  for (const java of setting ? fromSetting(setting, where) : fromEnvironment(where)) {
    const version = await probe(java);
    if (version !== undefined && version >= OLDEST_JAVA) {
      return { java };
    }
    if (version !== undefined) {
      tooOld ??= `${java} is Java ${version}`;
    }
  }
  const need = `Outward needs Java ${OLDEST_JAVA} or newer`;
  if (setting) {
    const found = tooOld ?? `there is no Java in ${setting}`;
    return { problem: `${need}, but ${found}. Correct or empty the setting "Outward: Java Home".` };
  }
  return {
    problem: `${need}, but ${tooOld ?? 'none was found'}. Install it, free, from adoptium.net, then restart VS Code.`,
  };
}

/** Reads what `java -version` prints. Up to Java 8, versions were written 1.8. */
export function majorVersion(banner: string): number | undefined {
  const major = /^\S+ version "(?:1\.)?(\d+)/m.exec(banner)?.[1];
  return major === undefined ? undefined : Number(major);
}

async function probeJava(java: string): Promise<number | undefined> {
  try {
    const { stdout, stderr } = await promisify(execFile)(java, ['-version'], { timeout: 60_000, windowsHide: true });
    return majorVersion(stderr + stdout);
  } catch {
    return undefined;
  }
}

/** People give the installation's folder, its bin folder, a macOS bundle or the program itself. */
function fromSetting(setting: string, { env, platform }: Surroundings): string[] {
  const { paths, program } = conventions(platform);
  const home = setting.replace(/^~(?=[/\\])/, () => env.HOME ?? env.USERPROFILE ?? '~');
  const folders = ['bin', '.', 'Contents/Home/bin'].map((folder) => paths.join(home, folder, program));
  return (paths.basename(home).toLowerCase() === program ? [home, ...folders] : folders).filter((java) =>
    paths.isAbsolute(java),
  );
}

/** Relative entries are left out: they would start whatever lies in the current folder. */
function fromEnvironment({ env, platform }: Surroundings): string[] {
  const { paths, program } = conventions(platform);
  const home = env.JAVA_HOME ? [paths.join(unquote(env.JAVA_HOME), 'bin')] : [];
  const folders = [...home, ...(env.PATH ?? '').split(paths.delimiter).map(unquote)];
  return [...new Set(folders.filter((folder) => paths.isAbsolute(folder)).map((bin) => paths.join(bin, program)))];
}

function conventions(platform: NodeJS.Platform): { paths: path.PlatformPath; program: string } {
  return platform === 'win32' ? { paths: path.win32, program: 'java.exe' } : { paths: path.posix, program: 'java' };
}

function unquote(text: string): string {
  return text.trim().replace(/^"(.*)"$/, '$1');
}
