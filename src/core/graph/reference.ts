import { FILTERS } from '../filters/catalogue.ts';
import type { Outlet } from '../filters/descriptor.ts';

const EXTRA_OUTPUTS = new Set(
  FILTERS.flatMap(({ extraOutputs = {} }) => Object.keys(extraOutputs)),
);

/**
 * Where a wire starts: `"id"`, or `"id.socket"` for one of a node's extra outputs. An id may hold a
 * dot too, so only a socket that some filter has is split off, and a whole id among `ids` wins.
 */
export function outletOf(reference: string, ids?: { has(id: string): boolean }): Outlet {
  const dot = reference.lastIndexOf('.');
  const socket = reference.slice(dot + 1);
  const namesSocket = dot > 0 && EXTRA_OUTPUTS.has(socket) && !ids?.has(reference);
  return namesSocket ? { id: reference.slice(0, dot), socket } : { id: reference };
}

export function referenceTo({ id, socket }: Outlet): string {
  return socket === undefined ? id : `${id}.${socket}`;
}
