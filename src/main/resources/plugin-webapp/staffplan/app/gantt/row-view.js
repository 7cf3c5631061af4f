import { classes, fill, h, icon } from "../core/dom.js";
import { gaps } from "../core/periods.js";
import { count } from "../core/text.js";
import { LANE_HEIGHT, ROW_PADDING, pieceOf, piecesOf } from "./layout.js";
import { Recycler } from "./recycler.js";

/** @import { Bar, Band, Mark, Piece, PlacedRow } from "./layout.js" */
/** @import { Scale } from "./scale.js" */

/**
 * What all rows of a chart share.
 *
 * @typedef {object} RowContext
 * @property {Scale} scale
 * @property {Bar | null} cursor the bar that the keyboard is on
 * @property {string} cursorId the id that its element takes
 * @property {string | null} highlighted a group of bars
 * @property {(bars: Bar[]) => void} onClick
 */

const SVG = "http://www.w3.org/2000/svg";
const MIN_LABEL_WIDTH = 26;
const MIN_STICKY_WIDTH = 320;
const MARK_LABEL_WIDTH = 170;

/** One row at one zoom. It draws only the part of itself that is in sight. */
export class RowView {
  #row;
  #context;
  #pieces;
  #bars;
  #backdrop = h("div", { class: "sp-backdrop" });
  #drawnFor = "";

  /**
   * @param {PlacedRow} row
   * @param {number} index
   * @param {RowContext} context
   */
  constructor(row, index, context) {
    this.#row = row;
    this.#context = context;
    this.#pieces = this.#piecesWithCursor();
    const track = h("div", { class: "sp-track" }, this.#backdrop);
    this.#bars = new Recycler(track, (/** @type {Piece} */ piece) => ({ element: this.#draw(piece) }));
    this.element = h(
      "div",
      { class: "sp-row", role: "row", "aria-rowindex": index + 1, style: `top:${row.top}px;height:${row.height}px` },
      h(
        "div",
        { class: "sp-row-label", role: "rowheader", title: row.label },
        h("b", {}, row.label),
        h("small", {}, row.note),
      ),
      track,
    );
  }

  /**
   * @param {number} left
   * @param {number} right
   */
  show(left, right) {
    if (this.#drawnFor === `${left} ${right}`) {
      return;
    }
    this.#drawnFor = `${left} ${right}`;
    const { scale } = this.#context;
    const shown = { from: scale.instantAt(left), to: scale.instantAt(right) };
    this.#bars.show(
      this.#pieces.filter(
        (piece) =>
          this.#isCursor(piece) || (piece.left < right && (piece.right > left || piece.bars[0].bufferTo > shown.from)),
      ),
    );
    fill(
      this.#backdrop,
      this.#offHours(shown, left, right),
      this.#row.bands.filter((band) => band.to > shown.from && band.from < shown.to).map((band) => this.#band(band)),
      this.#row.marks.map((mark, index) => mark.at >= shown.from && mark.at <= shown.to && this.#mark(mark, index)),
    );
  }

  #piecesWithCursor() {
    const { scale, cursor } = this.#context;
    const pieces = piecesOf(this.#row, scale);
    const run = cursor && pieces.find((piece) => piece.bars.length > 1 && piece.bars.includes(cursor));
    return run ? [...pieces, pieceOf(cursor, run.lane, scale)] : pieces;
  }

  /** @param {Piece} piece */
  #isCursor({ bars }) {
    return bars.length === 1 && bars[0] === this.#context.cursor;
  }

  /** @param {Piece} piece */
  #draw(piece) {
    const { scale, cursorId, highlighted, onClick } = this.#context;
    const { bars, lane, left, right } = piece;
    const width = right - left;
    const look = bars.length === 1 ? bars[0].look() : lookOfRun(bars);
    const buffer = bars.length === 1 ? scale.x(bars[0].bufferTo) - right : 0;
    const isDimmed = highlighted !== null && bars.every((bar) => bar.group !== highlighted);
    return h(
      "div",
      {
        id: this.#isCursor(piece) && cursorId,
        class: classes("sp-bar", look.class, isDimmed && "sp-dimmed", this.#isCursor(piece) && "sp-cursor"),
        style: `left:${left}px;width:${width}px;top:${ROW_PADDING + lane * LANE_HEIGHT}px`,
        role: "gridcell",
        title: look.description,
        "aria-label": look.description,
        onclick: () => onClick(bars),
      },
      width >= MIN_LABEL_WIDTH &&
        h(
          "span",
          { class: classes("sp-bar-text", width >= MIN_STICKY_WIDTH && "sp-sticky") },
          h("b", {}, look.icons.map(icon), look.label),
          h("small", {}, look.note),
        ),
      buffer >= 2 && h("i", { class: "sp-buffer", style: `width:${buffer}px` }),
    );
  }

  /**
   * All of the shading is one path, since a row can have hundreds of nights in sight.
   *
   * @param {import("../core/periods.js").Period} shown
   * @param {number} left
   * @param {number} right
   */
  #offHours(shown, left, right) {
    const { scale } = this.#context;
    const stripes = gaps(this.#row.working, shown)
      .map((gap) => [scale.x(gap.from) - left, scale.x(gap.to) - left])
      .filter(([from, to]) => to - from >= 1.5)
      .map(([from, to]) => `M${Math.round(from)} 0H${Math.round(to)}V${this.#row.height}H${Math.round(from)}Z`);
    const picture = document.createElementNS(SVG, "svg");
    picture.setAttribute("class", "sp-off-hours");
    picture.setAttribute("style", `left:${left}px;width:${right - left}px`);
    picture.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", stripes.join(""));
    return picture;
  }

  /** @param {Band} band */
  #band(band) {
    const left = this.#context.scale.x(band.from);
    const width = this.#context.scale.x(band.to) - left;
    return h(
      "div",
      { class: `sp-band ${band.class}`, style: `left:${left}px;width:${width}px`, title: band.description },
      band.label && width >= 44 && h("span", {}, band.label),
    );
  }

  /**
   * @param {Mark} mark
   * @param {number} index
   */
  #mark(mark, index) {
    const { scale } = this.#context;
    const left = scale.x(mark.at);
    const next = this.#row.marks.at(index + 1);
    const room = Math.min(next ? scale.x(next.at) - left - 18 : Infinity, scale.width - left - 10, MARK_LABEL_WIDTH);
    return h(
      "div",
      { class: `sp-mark ${mark.class}`, style: `left:${left}px`, title: mark.description },
      mark.label && room >= MIN_LABEL_WIDTH && h("span", { style: `max-width:${room}px` }, mark.label),
    );
  }
}

/**
 * @param {Bar[]} bars
 * @returns {import("./layout.js").BarLook}
 */
function lookOfRun(bars) {
  const label = count(bars.length, "task");
  return { label, note: "", description: `${label}. Click to zoom in.`, class: "sp-run", icons: [] };
}
