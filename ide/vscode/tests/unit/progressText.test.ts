import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { panelText, statusText } from '../../src/run/progressText';

const STARTED = { run: 1, line: 7, statement: 'note "$(bug)"', percent: 0, left: '', notice: '' };

describe('the words for progress', () => {
  it('give no figure while none is known', () => {
    assert.equal(panelText(STARTED), 'Line 7: note "$(bug)"…');
    assert.equal(statusText(STARTED), 'Outward: line 7');
  });

  it('give the share and the time left', () => {
    const running = { ...STARTED, percent: 12, left: 'about 9 minutes' };
    assert.equal(panelText(running), '12%, about 9 minutes left · Line 7: note "$(bug)"');
    assert.equal(statusText(running), 'Outward: line 7, 12%, about 9 minutes left');
    assert.equal(statusText({ ...running, left: '' }), 'Outward: line 7, 12%');
  });

  it('name work that belongs to no line', () => {
    const writing = { ...STARTED, line: 0, statement: 'writing the report' };
    assert.equal(panelText(writing), 'Writing the report…');
    assert.equal(statusText(writing), 'Outward');
  });
});
