// The whole app in one process: the window's own stores, commands and listeners, with nothing drawn,
// talking to the real service as they do in Electron.

import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { vi } from 'vitest';
import type { ApiEvent } from '../../src/core/api/index.ts';
import { unwrap } from '../../src/core/api/reply.ts';
import { BRIDGE_NAME } from '../../src/core/api/transport.ts';
import type { TintypeDocument } from '../../src/core/document/schema.ts';
import { Engine } from '../../src/engine/index.ts';
import type { Host } from '../../src/service/host.ts';
import { createService, type Service } from '../../src/service/index.ts';

export type Page = typeof import('./page.ts');

/** Each page has its own, so that one that has gone can be cut off. */
interface Line {
  isOpen: boolean;
  listener?: (event: ApiEvent) => void;
}

const nothing = (): void => undefined;

/** As little of a browser as the window's listeners touch. */
function stubBrowser(bridge: object): EventTarget {
  const window = Object.assign(new EventTarget(), { [BRIDGE_NAME]: bridge });
  vi.stubGlobal('window', window);
  vi.stubGlobal('document', { querySelector: () => null, getElementById: () => null });
  vi.stubGlobal('navigator', { userAgent: 'Macintosh' });
  vi.stubGlobal('innerWidth', 1440);
  vi.stubGlobal('innerHeight', 900);
  vi.stubGlobal('Element', class {});
  vi.stubGlobal(
    'MutationObserver',
    class {
      observe = nothing;
    },
  );
  return window;
}

export class Editor {
  page!: Page;
  /** What the user picks in the next open dialog. */
  chosen: readonly string[] = [];

  readonly #folder: string;
  readonly #calls = new Set<Promise<unknown>>();
  #service!: Service;
  #window!: EventTarget;
  #line: Line = { isOpen: false };

  private constructor(folder: string) {
    this.#folder = folder;
  }

  static async start(folder: string): Promise<Editor> {
    const editor = new Editor(folder);
    await editor.#startService();
    await editor.#loadPage();
    return editor;
  }

  /** Waits until the page has had the answer to every call, and to those that the answers led to. */
  async settle(): Promise<void> {
    do {
      await Promise.all(this.#calls);
      await nextTurn();
    } while (this.#calls.size > 0);
  }

  /** Straight from the service: frames reach a page by window messages, which this one has none of. */
  async render(document: TintypeDocument): Promise<void> {
    unwrap(await this.#service.call('preview.render', { document, scale: 0.25 }));
  }

  press(key: string): void {
    const press = {
      key,
      code: key,
      metaKey: false,
      ctrlKey: false,
      altKey: false,
      shiftKey: false,
    };
    this.#window.dispatchEvent(Object.assign(new Event('keydown', { cancelable: true }), press));
  }

  async reload(): Promise<void> {
    await this.#leavePage();
    await this.#loadPage();
  }

  async restart(): Promise<void> {
    await this.quit();
    await this.#startService();
    await this.#loadPage();
  }

  async quit(): Promise<void> {
    await this.#leavePage();
    await this.#service.close();
  }

  async #startService(): Promise<void> {
    const host: Host = {
      name: 'electron',
      dataFolder: join(this.#folder, 'data'),
      cameraFolder: join(this.#folder, 'camera'),
      desktop: {
        showMenus: nothing,
        showFile: nothing,
        clearRecent: nothing,
        guardExport: nothing,
        copyPng: async () => undefined,
        pastePng: async () => undefined,
      },
      emit: (event) => this.#line.listener?.(structuredClone(event)),
      chooseFiles: async () => this.chosen,
      chooseExportTarget: async () => undefined,
      chooseExportFolder: async () => undefined,
      chooseDocumentTarget: async (name) => ({ path: join(this.#folder, name), confirmed: true }),
      reveal: nothing,
    };
    this.#service = createService(await Engine.create(), host);
  }

  async #loadPage(): Promise<void> {
    const line = (this.#line = { isOpen: true } as Line);
    const call = (name: string, args: unknown): Promise<unknown> => {
      if (!line.isOpen) return new Promise(nothing);
      const reply = this.#service.call(name, structuredClone(args)).then(structuredClone);
      this.#calls.add(reply);
      return reply.finally(() => this.#calls.delete(reply));
    };
    const listen = (listener: (event: ApiEvent) => void): void => void (line.listener = listener);
    this.#window = stubBrowser({ host: 'electron', call, listen });
    vi.resetModules();
    this.page = await import('./page.ts');
    await this.page.restoreSettings();
    this.page.installFeatures(this.page.FEATURES);
    while (!this.page.hasRestored()) await this.settle();
    await this.settle();
  }

  /** As soon as the status says that all is kept. */
  async #leavePage(): Promise<void> {
    await this.page.whenAutosaved();
    this.#window.dispatchEvent(new Event('pagehide'));
    await this.settle();
    Object.assign(this.#line, { isOpen: false, listener: undefined });
  }
}
