import { execFileSync } from 'node:child_process';
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from 'playwright-core';
import { eventually, PATIENCE } from '../eventually';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
const GLANCE = { timeout: 5000 };

/** VS Code in a browser, worked with keys and clicks as a user would. */
export class Workbench {
  /** What the browser says when a page's content security policy refuses something. */
  readonly refusals: string[] = [];

  private constructor(
    private readonly browser: Browser,
    readonly page: Page,
  ) {
    page.setDefaultTimeout(PATIENCE);
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) {
        this.refusals.push(message.text());
      }
    });
  }

  static async launch(): Promise<Workbench> {
    const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
    const browser = await chromium.launch({ executablePath, args: OFFLINE });
    return new Workbench(browser, await browser.newPage({ viewport: { width: 1500, height: 900 } }));
  }

  async close(): Promise<void> {
    await this.browser.close();
  }

  get editor(): Locator {
    return this.page.locator('.editor-group-container').first().locator('.editor-instance > .monaco-editor');
  }

  /** The page of the results panel. */
  get panel(): FrameLocator {
    return this.webview(0);
  }

  webview(index: number): FrameLocator {
    return this.page.locator('iframe.webview.ready').nth(index).contentFrame().frameLocator('#active-frame');
  }

  file(name: string): Locator {
    return this.page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
  }

  async open(name: string): Promise<void> {
    await this.quickPick(name, name);
    await this.showing(name);
  }

  async showing(name: string): Promise<void> {
    await this.editor
      .and(this.page.locator(`[data-uri$="/${name}"]`))
      .locator('.view-line')
      .first()
      .waitFor();
  }

  command(title: string): Promise<void> {
    return this.quickPick(`>${title}`, title);
  }

  /** The list closes when something else takes the focus, as may happen at any time, so this tries again. */
  private async quickPick(typed: string, label: string): Promise<void> {
    await eventually(async () => {
      await this.page.locator('.part.titlebar').click({ position: { x: 300, y: 10 }, ...GLANCE });
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(typed, GLANCE);
      await this.page.locator('.quick-input-list .label-name').getByText(label, { exact: true }).first().click(GLANCE);
    });
  }

  /** Puts the cursor at the end of the line that has this text. */
  async goTo(text: string): Promise<void> {
    await this.editor
      .locator('.view-line', { hasText: text })
      .first()
      .click({ position: { x: 2, y: 5 } });
    await this.page.keyboard.press('End');
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  /** The figures at the ends of lines, which VS Code draws as generated content. */
  lineEnds(): Promise<string[]> {
    return this.editor.evaluate((editor) =>
      [...editor.querySelectorAll('.view-line span')]
        .map((span) => getComputedStyle(span, '::after').content)
        .filter((content) => /^".+"$/.test(content))
        .map((content) => content.slice(1, -1)),
    );
  }

  async status(text: RegExp): Promise<void> {
    await this.panel.locator('#status', { hasText: text }).waitFor();
  }

  /** The brightness, from 0 to 255, of the corner of the panel's first chart. */
  chartBrightness(): Promise<number> {
    return this.panel
      .locator('figure:not(.drawing) img')
      .first()
      .evaluate((image: HTMLImageElement) => {
        const canvas = new OffscreenCanvas(1, 1).getContext('2d');
        canvas?.drawImage(image, 0, 0);
        return canvas?.getImageData(0, 0, 1, 1).data[1] ?? NaN;
      });
  }
}
