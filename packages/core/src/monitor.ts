export interface Progress {
  readonly stage: string;
  /** How much of the stage is done, from 0 to 1. */
  readonly fraction: number;
}

/** Long loops await this often. It reports progress, and rejects once the work is cancelled. */
export type Monitor = (stage: string, fraction: number) => Promise<void>;

export interface MonitorOptions {
  /** Cancels the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const MILLISECONDS_BETWEEN_PAUSES = 50;

export function createMonitor({ signal, onProgress }: MonitorOptions = {}): Monitor {
  let lastPause = performance.now();
  return async (stage, fraction) => {
    onProgress?.({ stage, fraction });
    // A signal can only fire, and a page only repaint, while the event loop runs.
    if ((signal ?? onProgress) && performance.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES) {
      await new Promise((resume) => setTimeout(resume));
      lastPause = performance.now();
    }
    signal?.throwIfAborted();
  };
}
