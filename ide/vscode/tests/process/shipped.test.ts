import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as path from 'node:path';
import { describe, it } from 'node:test';
import manifest from '../../package.json';
import { SAMPLES } from '../../scripts/paths';
import snippets from '../../snippets.json';
import { javaEnvironment } from '../../src/java/launch';
import { installation, scratchFolder } from '../fixtures';

const folder = scratchFolder();

async function outward(...args: string[]): Promise<string> {
  const { java, jar } = await installation();
  const { status, stdout, stderr } = spawnSync(java, ['-jar', jar, ...args], {
    env: javaEnvironment(),
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /warning/);
  return stdout;
}

function walkthroughExamples(): string[] {
  return readdirSync('media/walkthrough')
    .flatMap((page) => [...readFileSync(`media/walkthrough/${page}`, 'utf8').matchAll(/```outward\n([^`]*)```/g)])
    .map(([, example = '']) => example);
}

describe('what the extension ships', () => {
  it('has the version of its jar', async () => {
    assert.equal(/\d\S*/.exec(await outward('--version'))?.[0], manifest.version);
  });

  it('has snippets and examples that pass the check', async () => {
    const filled = Object.values(snippets).map(({ body }) => body.join('\n').replace(/\$\{\d+:([^}]*)\}|\$0/g, '$1'));
    const examples = walkthroughExamples();
    assert.ok(examples.length > 0);
    const scripts = [...filled, ...examples].map((text, index) => {
      const script = path.join(folder, `${index}.risk`);
      writeFileSync(script, text);
      return script;
    });
    for (const name of ['claims.csv', 'prices.csv']) {
      copyFileSync(path.join(SAMPLES, 'data/danish-fire.csv'), path.join(folder, name));
    }
    await outward('check', ...scripts);
  });
});
