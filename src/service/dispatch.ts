import { fieldsOf } from '../core/api/access.ts';
import { METHODS, type MethodName } from '../core/api/index.ts';
import { ApiError, type Reply } from '../core/api/reply.ts';
import { messageOf, TintypeError } from '../core/errors.ts';
import { FileExistsError, inPlainWords } from '../engine/files/file-error.ts';
import type { Handlers } from './context.ts';
import type { Grants } from './grants.ts';

/** The one way from the page to a handler. It trusts nothing that it is given, and never throws. */
export async function dispatch(
  handlers: Handlers,
  grants: Grants,
  name: unknown,
  args: unknown,
): Promise<Reply> {
  try {
    if (!isMethodName(name)) throw new ApiError('Tintype has no such method.');
    const handle = handlers[name] as (args: unknown) => unknown;
    const checked = checkShape(name, args);
    grants.checkArgs(fieldsOf(METHODS[name].args), checked);
    return { ok: true, value: await handle(checked) };
  } catch (error) {
    return failureOf(inPlainWords(error));
  }
}

function isMethodName(name: unknown): name is MethodName {
  return typeof name === 'string' && Object.hasOwn(METHODS, name);
}

function checkShape(name: MethodName, args: unknown): unknown {
  const { data, error } = METHODS[name].args.safeParse(args);
  const [issue] = error?.issues ?? [];
  if (!issue) return data;
  throw new ApiError(
    `${name} was given a bad ${issue.path.join('.') || 'argument'} (${issue.message}).`,
  );
}

function failureOf(error: unknown): Reply<never> {
  const message = messageOf(error);
  if (error instanceof ApiError) return { ok: false, message, code: error.code };
  if (error instanceof FileExistsError) return { ok: false, message, code: 'file-exists' };
  if (error instanceof TintypeError) return { ok: false, message };
  console.error(error);
  return { ok: false, message: `Tintype hit a fault of its own: ${message}` };
}
