/** Each frame in turn, with the next being read while that one is in hand. */
export async function* readAhead<Frame>(
  indices: readonly number[],
  read: (index: number) => Promise<Frame>,
  signal: AbortSignal | undefined,
): AsyncGenerator<[index: number, frame: Frame]> {
  let next: Promise<Frame> | undefined;
  for (const [turn, index] of indices.entries()) {
    signal?.throwIfAborted();
    const reading = next ?? read(index);
    next = turn + 1 < indices.length ? read(indices[turn + 1]!) : undefined;
    // Its failure is reported when its turn comes, if it does.
    next?.catch(() => {});
    yield [index, await reading];
  }
}
