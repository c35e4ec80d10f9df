// The preview channel is a page's lasting connection to the web host: calls go up a WebSocket, and
// their replies and the host's events come down one endless response. For a frame, that costs
// Chromium a fifth of the time of a request of its own, which maps new memory in two processes, and
// a third of the time of a WebSocket message, which cannot be read into a buffer that is used
// again.

import { z } from 'zod';
import type { ApiEvent } from './index.ts';
import type { Reply } from './reply.ts';

export const MAX_CALL_BYTES = 16 * 1024 ** 2;

/** The response to `line` has an id in this header, and its WebSocket is at `line/<id>`. */
export const CHANNEL_HEADER = 'tintype-line';

export const channelCall = z.object({ ticket: z.number(), name: z.string(), args: z.unknown() });

export type ChannelMessage =
  { readonly ticket: number; readonly reply: Reply<unknown> } | { readonly event: ApiEvent };
