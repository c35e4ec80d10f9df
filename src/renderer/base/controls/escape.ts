// Escape closes one thing: whatever acts on it prevents its default, as Radix's menus and popovers do.

const letThrough = new WeakSet<Event>();

/** For a tooltip, which Escape hides on its way, since nobody chose to open it. */
export function letEscapeThrough(event: KeyboardEvent): void {
  letThrough.add(event);
}

/** Whether this is an Escape that nothing nearer the user has acted on. */
export function isUnusedEscape(event: KeyboardEvent): boolean {
  return event.key === 'Escape' && (!event.defaultPrevented || letThrough.has(event));
}
