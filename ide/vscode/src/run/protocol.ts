// The messages of the run process, as org.outward.ide.run.internal.Protocol describes them. Lines count from 1.

export interface Start {
  readonly run: number;
  readonly script: string;
  readonly texts: Record<string, string>;
  readonly lastLine?: number | undefined;
}

export interface Ending {
  readonly status: 'finished' | 'failed' | 'cancelled';
  readonly faults: readonly Fault[];
  readonly inputs: readonly string[];
  readonly report?: string;
}

export interface Shown {
  readonly run: number;
  readonly html: string;
  readonly labels: readonly Label[];
  readonly warnings: readonly string[];
}

export interface Label {
  readonly line: number;
  readonly text: string;
}

export interface Warned {
  readonly run: number;
  readonly warning: Fault;
}

export interface Progress {
  readonly run: number;
  readonly line: number;
  readonly statement: string;
  readonly percent: number;
  readonly left: string;
  readonly notice: string;
}

export interface Fault {
  readonly code: string;
  readonly message: string;
  readonly fix: string;
  readonly places: readonly Place[];
}

export interface Place {
  readonly file: string;
  readonly path?: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

export interface ChartChoice {
  readonly run: number;
  readonly chart: number;
  readonly dark: boolean;
}

export interface Image {
  readonly url?: string;
  readonly problem?: string;
}

export interface Starter {
  readonly script?: string;
  readonly problem?: string;
}
