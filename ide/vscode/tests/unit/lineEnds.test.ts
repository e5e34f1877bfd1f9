import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lineEnds } from '../../src/run/lineEnds';

describe('figures at the ends of lines', () => {
  it('joins those of one line, and marks the ones with a warning', () => {
    const ends = lineEnds(
      [
        { labels: [{ line: 3, text: 'rho = 1.5' }], warnings: [] },
        { labels: [{ line: 3, text: 'evi = 0.2' }], warnings: [] },
        { labels: [{ line: 4, text: 'rho = 9' }], warnings: ['Few rows.'] },
      ],
      () => 'run report',
    );
    assert.deepEqual(ends, [
      { line: 3, text: 'rho = 1.5  ·  evi = 0.2', details: ['rho = 1.5', 'evi = 0.2'] },
      { line: 4, text: '⚠ rho = 9', details: ['rho = 9', 'Warning. Few rows.'] },
    ]);
  });

  it("names a figure only where the statement's own words do not", () => {
    const shown = (text: string, statement: string): string | undefined =>
      lineEnds([{ labels: [{ line: 1, text }], warnings: [] }], () => statement)[0]?.text;
    assert.equal(shown('rho tail 5% = 3.1', 'Measure Rho tail 0.05'), '= 3.1');
    assert.equal(shown('rho corrected = 3.1', 'measure rho with interval # corrected'), 'rho corrected = 3.1');
    assert.equal(shown('rho = 3.1', 'run my_rho("a.csv")'), 'rho = 3.1');
    assert.equal(shown('517 rows', 'summary'), '517 rows');
  });

  it('leaves out whole figures when there are many, and never digits', () => {
    const text = `${'x'.repeat(60)} = 123456`;
    const [end] = lineEnds([{ labels: [1, 1, 1].map((line) => ({ line, text })), warnings: [] }], () => '');
    assert.deepEqual(end, { line: 1, text: `${text}  ·  and 2 more`, details: [text, text, text] });
  });
});
