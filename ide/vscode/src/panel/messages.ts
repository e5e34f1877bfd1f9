import type { ChartChoice, Ending, Fault, Image, Progress } from '../run/protocol';

/** From the extension to the page of the results panel. */
export type ToPage =
  | {
      readonly type: 'start';
      readonly run: number;
      readonly name: string;
      readonly lastLine: number | undefined;
      readonly again?: boolean;
    }
  | { readonly type: 'result'; readonly run: number; readonly html: string }
  | { readonly type: 'warning'; readonly run: number; readonly warning: Fault }
  | ({ readonly type: 'progress' } & Progress)
  | ({ readonly type: 'chart'; readonly image: Image } & ChartChoice)
  | { readonly type: 'end'; readonly run: number; readonly ending: Ending; readonly seconds: number }
  | { readonly type: 'stale'; readonly run: number; readonly file: string };

export type Message<Type extends ToPage['type']> = Extract<ToPage, { type: Type }>;

/** From the page to the extension. A line without a path is a line of the script that was run. */
export type FromPage =
  | { readonly type: 'ready' | 'run' | 'cancel' | 'report' }
  | { readonly type: 'reveal'; readonly line: number; readonly path?: string | undefined }
  | ({ readonly type: 'chart' } & ChartChoice);
