import { findLook, LOOKS } from '../../core/looks/index.ts';
import { suggestLook } from '../read-recipe.ts';
import { alignColumns, asJson } from '../text-layout.ts';
import { UsageError } from '../usage-error.ts';

/** Lists the looks, or prints one as a document. */
export function looks(name: string | undefined): void {
  if (name === undefined) {
    const lines = alignColumns(LOOKS.map((look) => [look.name, look.description]));
    const hint = 'Apply one with --recipe NAME. "tintype looks NAME" prints it as a document.';
    return console.log(['Looks', ...lines, '', hint].join('\n'));
  }
  const look = findLook(name);
  if (!look) throw new UsageError(`There is no look "${name}"; ${suggestLook(name)}`);
  console.log(asJson(look.document));
}
