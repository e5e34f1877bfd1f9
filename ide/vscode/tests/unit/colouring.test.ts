import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { before, describe, it } from 'node:test';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { type IGrammar, INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { verbs } from '../../scripts/keywords';
import { DIST, XTEXT_GRAMMAR } from '../../scripts/paths';

const xtext = readFileSync(XTEXT_GRAMMAR, 'utf8');
let grammar: IGrammar;

/** The coloured pieces of a line, each as the first word of its scope and its text. */
function colours(line: string): string[] {
  return grammar
    .tokenizeLine(line, INITIAL)
    .tokens.flatMap(({ scopes: [, scope], startIndex, endIndex }) =>
      scope === undefined ? [] : [`${scope.replace(/\..*/, '')}:${line.slice(startIndex, endIndex)}`],
    );
}

describe('colouring', () => {
  before(async () => {
    await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const file = path.join(DIST, 'outward.tmLanguage.json');
    const registry = new Registry({
      onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
      loadGrammar: () => Promise.resolve(parseRawGrammar(readFileSync(file, 'utf8'), file)),
    });
    grammar = (await registry.loadGrammar('source.outward')) ?? assert.fail('The grammar did not load');
  });

  for (const [line, expected] of Object.entries({
    'Measure RHO tail 5% # why': 'keyword:Measure|keyword:RHO|keyword:tail|constant:5%|comment:# why',
    'load data "C:\\a#b\\" columns Größe2':
      'keyword:load|keyword:data|string:"C:\\a#b\\"|keyword:columns|variable:Größe2',
    'use columns data, k, user': 'keyword:use|keyword:columns|variable:data|variable:k|variable:user',
    'keep rows from 2005-01-01': 'keyword:keep|keyword:rows|keyword:from|constant:2005-01-01',
    'keep rows where total >= -1e-3':
      'keyword:keep|keyword:rows|keyword:where|variable:total|keyword:>=|constant:-1e-3',
    '  simulate t 1/3': 'keyword:simulate|keyword:t|constant:1/3',
    'title “Fire” # note': 'keyword:title|string:“Fire”|comment:# note',
    'ending end': 'variable:ending|variable:end',
    end: 'keyword:end',
  })) {
    it(line, () => {
      assert.deepEqual(colours(line), expected.split('|'));
    });
  }

  it("knows every keyword of the language's grammar", () => {
    const rules = xtext.replace(/^(terminal|\/\/|enum RhoPart).*/gm, '');
    const literals = new Set([...rules.matchAll(/'([a-z]+)'/g)].map(([, word]) => word));
    const coloured = new Set(['end', ...verbs(xtext).flatMap(({ word, keywords }) => [word, ...keywords])]);
    assert.deepEqual(coloured, literals);
  });

  it('indents after exactly the words that open a block', () => {
    const { indentationRules } = JSON.parse(readFileSync(path.join(DIST, 'language-configuration.json'), 'utf8')) as {
      indentationRules: { increaseIndentPattern: { pattern: string } };
    };
    const opens = new RegExp(indentationRules.increaseIndentPattern.pattern);
    assert.ok(opens.test('  for each p in 1, 2') && opens.test('recipe r') && !opens.test('run r'));
    for (const { word, opensBlock } of verbs(xtext)) {
      assert.equal(opens.test(`${word} x`), opensBlock, word);
    }
  });
});
