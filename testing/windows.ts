// Hosts on one data folder and windows on them, with no browser and no engine.

import { mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { afterEach } from 'vitest';
import { unwrap } from '../src/core/api/reply.ts';
import { decodeMessage, encodeMessage, joined } from '../src/core/api/wire.ts';
import { findNode, updateNodes, withParams } from '../src/core/graph/edit-nodes.ts';
import { record, travel } from '../src/renderer/state/photos/history.ts';
import { workOf } from '../src/renderer/state/photos/work.ts';
import { Ledger } from '../src/renderer/features/saving/ledger.ts';
import { createService } from '../src/service/index.ts';
import { patchPixels, sharpOf } from './picture-files.ts';

type Scratch = (...parts: string[]) => string;

const IDLE_ENGINE = new Proxy({}, { get: () => () => undefined });

const overTheWire = (value) => decodeMessage(joined(encodeMessage(value)));

/** Each grey gives a different picture. */
export async function writePicture(path: string, grey: number): Promise<string> {
  mkdirSync(dirname(path), { recursive: true });
  await sharpOf(patchPixels([[grey % 256, grey >> 8, 0]])).toFile(path);
  return path;
}

export const setting = (node: string, values) => (document) =>
  updateNodes(document, [node], (each) => withParams(each, values));

export const exposureOf = (document) => findNode(document, 'exposure')?.params?.['ev'];

/** Returns a function that starts a host on `scratch('data')`. All are closed after each test. */
export function useHosts(scratch: Scratch) {
  const services = [];
  afterEach(() => Promise.all(services.splice(0).map((service) => service.close())));

  return function startHost() {
    const events = [];
    const listeners = new Set();
    const service = createService(IDLE_ENGINE, {
      name: 'web',
      dataFolder: scratch('data'),
      documentFolder: scratch(),
      chooseDocumentTarget: async (name) => ({ path: scratch(name), confirmed: false }),
      emit(event) {
        events.push(event);
        for (const listener of listeners) listener(event);
      },
    });
    services.push(service);
    const call = async (name, args) =>
      unwrap(overTheWire(await service.call(name, overTheWire(args))));
    const host = {
      ...service,
      events,
      call,
      open: async (...paths) => overTheWire(await service.open(paths)),
      drop: (path, name = basename(path)) =>
        call('files.upload', { name, bytes: readFileSync(path) }),
      window: () => openWindow(host, listeners),
    };
    return host;
  };
}

/** Nothing is sent or taken in until `exchange` or `settle` is called. */
function openWindow(host, listeners) {
  const photos = new Map();
  let isWanted = false;
  const ledger = new Ledger({
    call: (...args) => window.call(...args),
    wantExchange: () => void (isWanted = true),
    isBusy: () => window.isBusy,
    show: (arrivals) => arrivals.forEach((arrival, id) => change(photos.get(id), arrival)),
    reportCollision: (_, what) => window.collisions.push(...what),
  });
  listeners.add(({ name, payload }) => name === 'edits.changed' && ledger.hear(payload.files));

  function change(photo, changes) {
    ledger.note({ ...Object.assign(photo, changes) });
  }

  function add(file) {
    const photo = { ...file, id: crypto.randomUUID() };
    const show = (history) => change(photo, { history, document: history.present.document });
    photo.edit = (label, edit) =>
      show(record(photo.history, { label, document: edit(photo.document) }));
    photo.expose = (ev) => photo.edit(`Exposure ${ev}`, setting('exposure', { ev }));
    photo.travel = (distance) => show(travel(photo.history, distance));
    photo.change = (changes) => change(photo, changes);
    photos.set(photo.id, photo);
    change(photo, workOf(file));
    return photo;
  }

  const window = {
    call: host.call,
    isBusy: false,
    collisions: [],
    ledger,
    add,
    open: async (path) => add((await host.open(path))[0]),
    exchange: () => ledger.exchange(),

    async settle() {
      for (let round = 0; isWanted; round++) {
        if (round > 10) throw new Error('The window never comes to rest.');
        isWanted = false;
        await ledger.exchange();
      }
    },
  };
  return window;
}
