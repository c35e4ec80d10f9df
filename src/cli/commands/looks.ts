import { findLook, LOOK_GROUPS } from '../../core/looks/index.ts';
import { suggestLook } from '../read-recipe.ts';
import { alignColumns, asJson } from '../text-layout.ts';
import { UsageError } from '../usage-error.ts';

/** Lists the looks, or prints one as a document. */
export function looks(name: string | undefined): void {
  if (name === undefined) {
    const lines = LOOK_GROUPS.flatMap((group) => [
      group.title,
      ...alignColumns(group.looks.map((look) => [look.name, look.description])),
      '',
    ]);
    const hint = 'Apply one with --recipe NAME. "tintype looks NAME" prints it as a document.';
    return console.log([...lines, hint].join('\n'));
  }
  const look = findLook(name);
  if (!look) throw new UsageError(`There is no look "${name}"; ${suggestLook(name)}`);
  console.log(asJson(look.document));
}
