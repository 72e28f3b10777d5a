// The calls that wait for Python, and the order in which they run.
/** @import { Cause } from "./types.js" */

const URGENT_CHANNEL = "form";

/**
 * @typedef {object} Call
 * @property {string} name
 * @property {string} json
 * @property {File[]} files
 * @property {string} [channel]
 * @property {(fraction: number) => void} [onProgress]
 * @property {(result: any) => void} resolve
 * @property {(error: Error) => void} reject
 * @property {boolean} restoring it gives a new worker what the old one held, so it goes first
 * @property {number} crashes
 * @property {boolean} [superseded]
 * @property {Cause} [stalled] why it cannot be answered; it lets the others pass until the next try
 */

export class Queue {
  /** @type {Call[]} */
  #waiting = [];
  /** @type {Call | undefined} */
  running;

  /** @param {Call} call */
  add(call) {
    for (const older of [this.running, ...this.#waiting]) {
      if (older && call.channel !== undefined && older.channel === call.channel) {
        older.superseded = true;
        older.resolve(null);
      }
    }
    this.#waiting = [...this.#waiting.filter((older) => !older.superseded), call];
  }

  /** The call to send now, unless one is running or none waits. */
  next() {
    if (this.running) return undefined;
    const waiting = this.#waiting.filter((call) => !call.stalled);
    this.running =
      waiting.find((call) => call.restoring) ??
      waiting.find((call) => call.channel === URGENT_CHANNEL) ??
      waiting[0];
    this.#waiting = this.#waiting.filter((call) => call !== this.running);
    return this.running;
  }

  /** Take out the running call. */
  finish() {
    const call = this.running;
    this.running = undefined;
    return call;
  }

  /** Puts the running call back in the queue, since it will not be answered. */
  putBack() {
    const call = this.finish();
    if (call && !call.superseded) this.#waiting.unshift(call);
  }

  /** @param {Cause} cause */
  stall(cause) {
    if (this.running) this.running.stalled = cause;
    this.putBack();
  }

  get stalled() {
    return this.#waiting.find((call) => call.stalled)?.stalled;
  }

  resume() {
    for (const call of this.#waiting) Object.assign(call, { stalled: undefined, crashes: 0 });
  }
}
