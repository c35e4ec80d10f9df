/** Rows as lines, with every column but the last padded to its widest cell. */
export function alignColumns(rows: readonly (readonly string[])[], indent = '  '): string[] {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    (indent + row.map((cell, column) => cell.padEnd(width(column))).join('  ')).trimEnd(),
  );
}

export function asJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2);
}
