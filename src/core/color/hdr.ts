// How the range above white is shown on a screen that may have none.

/** For each stop above white, on the canvas and under the histogram. The last has no upper end. */
export const STOP_TINTS = ['#3fd0e0', '#4a7dff', '#a05cf0', '#ff4fb0'] as const;

/** The stops above white that the histogram spans. */
export const SHOWN_STOPS = STOP_TINTS.length;
