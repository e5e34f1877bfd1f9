// Fills dist/ with everything that the extension ships besides its hand-written files.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import * as path from 'node:path';
import { buildSync } from 'esbuild';
import { textMateGrammar } from './colouring';
import { languageConfiguration } from './configuration';
import { verbs } from './keywords';
import { CHECKOUT, DIST, JAR, SAMPLES, XTEXT_GRAMMAR } from './paths';

const SAMPLE_FILES = ['danish-fire.risk', 'data/danish-fire.csv', 'data/README.md'];

rmSync(DIST, { recursive: true, force: true });
buildSync({
  entryPoints: ['src/extension.ts'],
  outdir: DIST,
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});
buildSync({ entryPoints: ['webview/panel.ts', 'webview/panel.css'], outdir: path.join(DIST, 'webview'), bundle: true });

const statements = verbs(readFileSync(XTEXT_GRAMMAR, 'utf8'));
writeFileSync(path.join(DIST, 'outward.tmLanguage.json'), JSON.stringify(textMateGrammar(statements), undefined, 2));
writeFileSync(path.join(DIST, 'language-configuration.json'), JSON.stringify(languageConfiguration(statements)));

cpSync(path.join(CHECKOUT, 'runtime/cli/target/outward.jar'), JAR);
for (const file of SAMPLE_FILES) {
  cpSync(path.join(SAMPLES, file), path.join(DIST, 'sample', file));
}
