import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findJava, majorVersion, type Search, type Surroundings } from '../../src/java/discovery';
import { javaEnvironment, runnerLaunch } from '../../src/java/launch';

function search(installed: Record<string, number>, where: Partial<Surroundings>): Promise<Search> {
  return findJava({ setting: '', env: {}, platform: 'linux', ...where }, (java) => Promise.resolve(installed[java]));
}

async function problem(installed: Record<string, number>, where: Partial<Surroundings>): Promise<string> {
  const found = await search(installed, where);
  assert.ok('problem' in found);
  return found.problem;
}

describe("Java's version", () => {
  for (const [banner, major] of [
    ['openjdk version "17.0.15" 2025-04-15\nOpenJDK Runtime Environment', 17],
    ['java version "1.8.0_451"', 8],
    ['openjdk version "21" 2023-09-19', 21],
    ['openjdk version "26-ea" 2026-03-17', 26],
    ['Picked up JAVA_TOOL_OPTIONS: -Dx=1\r\nopenjdk version "11.0.2"', 11],
    ['The operation couldn’t be completed. Unable to locate a Java Runtime.', undefined],
  ] as const) {
    it(`is ${String(major)} in ${JSON.stringify(banner)}`, () => {
      assert.equal(majorVersion(banner), major);
    });
  }
});

describe('finding Java', () => {
  const all = { '/set/bin/java': 17, '/home/bin/java': 21, '/usr/bin/java': 25 };
  const env = { JAVA_HOME: '/home', PATH: '/bin:/usr/bin' };

  it('takes the setting, then JAVA_HOME, then the path', async () => {
    assert.deepEqual(await search(all, { setting: '/set', env }), { java: '/set/bin/java' });
    assert.deepEqual(await search(all, { env }), { java: '/home/bin/java' });
    assert.deepEqual(await search(all, { env: { PATH: env.PATH } }), { java: '/usr/bin/java' });
  });

  it('accepts the ways in which people name an installation', async () => {
    for (const setting of ['/set/', '/set/bin', '/set/bin/java', ' "/set" ', '~/../set']) {
      assert.deepEqual(await search(all, { setting, env: { HOME: '/me' } }), { java: '/set/bin/java' }, setting);
    }
    const java = '/jdk/Contents/Home/bin/java';
    assert.deepEqual(await search({ [java]: 17 }, { setting: '/jdk', platform: 'darwin' }), { java });
    assert.deepEqual(await search({ '/opt/java/bin/java': 17 }, { setting: '/opt/java' }), {
      java: '/opt/java/bin/java',
    });
  });

  it('reads a Windows path with spaces and quotes', async () => {
    const java = String.raw`C:\Program Files\Java\bin\java.exe`;
    const PATH = String.raw`C:\Windows;"C:\Program Files\Java\bin";`;
    assert.deepEqual(await search({ [java]: 17 }, { env: { PATH }, platform: 'win32' }), { java });
  });

  it('passes over an old JAVA_HOME', async () => {
    assert.deepEqual(await search({ ...all, '/home/bin/java': 8 }, { env }), { java: '/usr/bin/java' });
  });

  it('never starts a program from the current folder', async () => {
    assert.match(await problem({ java: 17, 'bin/java': 17 }, { env: { PATH: ':.:bin' } }), /none was found/);
  });

  it('says what it found and where to get Java', async () => {
    assert.match(await problem({ '/usr/bin/java': 11 }, { env }), /\/usr\/bin\/java is Java 11.*adoptium\.net/);
    assert.match(await problem({}, { env }), /Java 17 or newer, but none was found.*adoptium\.net/);
  });

  it('reports a wrong setting instead of using another Java', async () => {
    assert.match(await problem(all, { setting: '/nowhere', env }), /no Java in \/nowhere.*Java Home/);
  });

  it('starts the real one to learn its version', async () => {
    assert.ok('java' in (await findJava({ setting: '', env: process.env, platform: process.platform })));
  });
});

describe('starting Java', () => {
  const memory = (megabytes: number): string[] =>
    runnerLaunch({ java: 'java', jar: 'o.jar' }, megabytes).args.filter((option) => /Xmx|MaxRAM/.test(option));

  it('bounds the memory by the setting', () => {
    assert.deepEqual([0, 2000, 4].map(memory), [['-XX:MaxRAMPercentage=50'], ['-Xmx2000m'], ['-Xmx128m']]);
  });

  it('gives it a locale in which files may have accents', () => {
    assert.deepEqual(javaEnvironment({ LC_ALL: 'C', A: 'b' }, 'linux'), { LC_ALL: 'C.UTF-8', A: 'b' });
    assert.deepEqual(javaEnvironment({}, 'darwin'), { LC_ALL: 'en_US.UTF-8' });
    assert.deepEqual(javaEnvironment({ A: 'b' }, 'win32'), { A: 'b' });
  });
});
