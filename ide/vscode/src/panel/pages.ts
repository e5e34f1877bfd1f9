export interface PanelAssets {
  /** The origin from which the webview serves the extension's files. */
  readonly source: string;
  readonly nonce: string;
  readonly script: string;
  readonly stylesheet: string;
}

const NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'";

/** The empty results panel. Only its own script and stylesheet load, and images that hold their own bytes. */
export function panelPage({ source, nonce, script, stylesheet }: PanelAssets): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
${policy(`${NOTHING}; img-src data:; style-src ${source}; script-src 'nonce-${nonce}'`)}
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${stylesheet}">
<title>Outward results</title>
</head>
<body>
<div id="top">
  <div id="bar">
    <span id="status" role="status"></span>
    <button id="cancel" hidden>Cancel</button>
    <button id="report" class="secondary" hidden>Open report</button>
    <button id="run" hidden>Run again</button>
  </div>
  <progress id="progress" max="100" aria-label="Progress" hidden></progress>
  <p id="wait" role="status" hidden></p>
  <p id="stale" role="status" hidden></p>
</div>
<div id="warnings"></div>
<main id="results"></main>
<div id="faults" role="alert"></div>
<script nonce="${nonce}" src="${script}"></script>
</body>
</html>`;
}

/** A report from disk, which anyone may have changed, under a policy that lets it run and fetch nothing. */
export function reportPage(report: string): string {
  const paper = '<style>html { background: #fff; color-scheme: light; }</style>';
  return `<!DOCTYPE html>${policy(`${NOTHING}; img-src data:; style-src 'unsafe-inline'`)}${paper}${report}`;
}

function policy(rules: string): string {
  return `<meta http-equiv="Content-Security-Policy" content="${rules}">`;
}
