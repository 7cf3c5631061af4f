import { firstIndex, gaps } from "../core/periods.js";
import { HOUR } from "../core/time.js";

/** @import { Period } from "../core/periods.js" */

/** How wide an hour is drawn in which nobody works, against one in which somebody does. */
const OFF_HOUR_WIDTH = 0.05;

/** Maps instants to pixels and back. It knows elapsed time only, so a clock change cannot shift a bar. */
export class Scale {
  /** The instants at which the slope changes. */
  #instants;
  /** Where those lie, in full-width hours from the start. */
  #positions = [0];

  /**
   * @param {Period} range
   * @param {Period[]} fullWidth the time outside these periods is shrunk
   */
  constructor(range, fullWidth) {
    this.range = range;
    this.hourWidth = 1;
    this.#instants = [range.from];
    for (const gap of gaps(fullWidth, range)) {
      this.#extend(gap.from, 1);
      this.#extend(gap.to, OFF_HOUR_WIDTH);
    }
    this.#extend(range.to, 1);
  }

  /** The whole range, in full-width hours. */
  get hours() {
    return this.#positions[this.#positions.length - 1];
  }

  get width() {
    return this.hours * this.hourWidth;
  }

  /** @param {number} instant */
  x(instant) {
    return interpolate(this.#instants, this.#positions, instant) * this.hourWidth;
  }

  /** @param {number} x */
  instantAt(x) {
    return interpolate(this.#positions, this.#instants, x / this.hourWidth);
  }

  /**
   * @param {number} instant
   * @param {number} slope
   */
  #extend(instant, slope) {
    const elapsed = instant - this.#instants[this.#instants.length - 1];
    if (elapsed > 0) {
      this.#instants.push(instant);
      this.#positions.push(this.hours + (slope * elapsed) / HOUR);
    }
  }
}

/**
 * @param {number[]} inputs ascending
 * @param {number[]} outputs
 * @param {number} value held to the range of the inputs
 */
function interpolate(inputs, outputs, value) {
  const next = firstIndex(inputs.length, (index) => inputs[index] > value);
  if (next === 0 || next === inputs.length) {
    return outputs[Math.max(next - 1, 0)];
  }
  const share = (value - inputs[next - 1]) / (inputs[next] - inputs[next - 1]);
  return outputs[next - 1] + share * (outputs[next] - outputs[next - 1]);
}
