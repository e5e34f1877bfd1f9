import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import * as path from 'node:path';
import { SAMPLES } from '../../scripts/paths';

/** Makes the folder that the editor opens, with its data and scripts. */
export function writeWorkspace(folder: string): void {
  mkdirSync(folder);
  cpSync(path.join(SAMPLES, 'data/danish-fire.csv'), path.join(folder, 'claims.csv'));
  const scripts = {
    'draft.risk': 'load data "claims.csv"\n',
    'zeros.risk':
      'note "<img src=x onerror=alert(1)>"\nload data "claims.csv" columns Building, Profits\ntransform log\nmeasure rho\n',
    'long.risk':
      'simulate normal dimension 2 rows 100\nmeasure rho\nrepeat 5000 times\n  simulate t 3 dimension 3 rows 3000\n  measure rho\nend\n',
  };
  for (const [name, text] of Object.entries(scripts)) {
    writeFileSync(path.join(folder, name), text);
  }
}
