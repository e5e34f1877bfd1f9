import * as path from 'node:path';

// npm starts its scripts in the extension's folder.
export const EXTENSION = process.cwd();
export const CHECKOUT = path.resolve(EXTENSION, '../..');
export const DIST = path.join(EXTENSION, 'dist');
export const JAR = path.join(DIST, 'outward.jar');
export const SAMPLES = path.join(CHECKOUT, 'samples');
export const XTEXT_GRAMMAR = path.join(CHECKOUT, 'language/src/main/xtext/Outward.xtext');
