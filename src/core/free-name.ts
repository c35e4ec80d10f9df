/** `wanted`, or the first of `wanted 2`, `wanted 3`… that is not taken. */
export function freeName(wanted: string, taken: ReadonlySet<unknown>, separator = ' '): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${separator}${count}`;
  return name;
}
