import { fill, h, uniqueId } from "../core/dom.js";
import { firstIndex } from "../core/periods.js";
import { DAY, formatMoment } from "../core/time.js";
import { axisTiers } from "./axis.js";
import { find, move } from "./cursor.js";
import { placeRows } from "./layout.js";
import { Recycler } from "./recycler.js";
import { RowView } from "./row-view.js";
import { Scale } from "./scale.js";

/** @import { Position } from "./cursor.js" */
/** @import { Bar, PlacedRow, Row } from "./layout.js" */

const LABEL_WIDTH = 190;
const AXIS_HEIGHT = 42;
const PAST_SHOWN = 80;
/** What is drawn reaches this far beyond the view and moves in steps of it, so most frames only scroll. */
const MARGIN = 256;
const HOUR_WIDTH = { least: 0.02, readable: 7, roomy: 20, most: 120 };
export const ZOOM_STEP = 1.6;

/**
 * A Gantt chart that holds elements only for what is in sight. The focus stays on the chart itself and
 * `aria-activedescendant` names the current bar, so recycling an element never loses it.
 */
export class Chart {
  #onOpen;
  #cursorId = uniqueId();
  #axis = h("div", { class: "sp-axis-track" });
  #nowLine = h("div", { class: "sp-now" });
  #body = h("div", { class: "sp-rows", role: "rowgroup" }, this.#nowLine);
  #rowViews = new Recycler(this.#body, (/** @type {number} */ index) => this.#viewOfRow(index));
  /** @type {PlacedRow[]} */
  #rows = [];
  #scale = new Scale({ from: 0, to: DAY }, []);
  #now = 0;
  /** @type {Position | null} */
  #cursor = null;
  /** @type {string | null} */
  #highlighted = null;
  #isZoomed = false;
  #axisDrawnFor = "";

  /**
   * @param {string} label for screen readers
   * @param {(bar: Bar) => void} onOpen
   */
  constructor(label, onOpen) {
    this.#onOpen = onOpen;
    this.element = h(
      "div",
      {
        class: "sp-gantt",
        style: `--label-width:${LABEL_WIDTH}px;--axis-height:${AXIS_HEIGHT}px`,
        role: "grid",
        tabindex: 0,
        "aria-label": label,
        "aria-activedescendant": this.#cursorId,
        onscroll: () => this.#draw(),
        onkeydown: (event) => this.#onKey(event),
        onwheel: (event) => this.#onWheel(event),
      },
      h("div", { class: "sp-axis", "aria-hidden": "true" }, h("div", { class: "sp-axis-corner" }), this.#axis),
      this.#body,
    );
    // The web apps render a plugin before they attach it, so the first size arrives here.
    new ResizeObserver(() => (this.#isZoomed ? this.#draw() : this.#zoomAtFirst())).observe(this.element);
  }

  /**
   * Shows other rows, keeping the zoom, the time at the left edge and the cursor.
   *
   * @param {Row[]} rows
   * @param {Scale} scale
   * @param {number} now
   */
  show(rows, scale, now) {
    const leftEdge = this.#scale.instantAt(this.element.scrollLeft);
    const cursorKey = this.#cursor?.bar.key;
    scale.hourWidth = this.#scale.hourWidth;
    this.#scale = scale;
    this.#now = now;
    this.#rows = placeRows(rows);
    this.#cursor = find(this.#rows, (bar) => bar.key === cursorKey) ?? find(this.#rows, () => true);
    this.element.ariaRowCount = String(rows.length);
    if (this.#isZoomed) {
      this.#layOut(leftEdge, 0);
    } else {
      this.#zoomAtFirst();
    }
  }

  /** @param {number} now */
  moveNow(now) {
    this.#now = now;
    this.#nowLine.style.left = `${LABEL_WIDTH + this.#scale.x(now)}px`;
    this.#axisDrawnFor = "";
    this.#draw();
  }

  /** @param {string | null} group */
  highlight(group) {
    this.#highlighted = group;
    this.#redraw();
  }

  /**
   * Puts the cursor on a bar and scrolls to it.
   *
   * @param {string} key
   */
  reveal(key) {
    const position = find(this.#rows, (bar) => bar.key === key);
    if (position) {
      this.#moveCursor(position);
    }
  }

  /**
   * @param {number} factor
   * @param {number} [offset] the point of the view that stays in place, in pixels from its left edge
   */
  zoom(factor, offset = 0) {
    const anchor = this.#scale.instantAt(this.element.scrollLeft + offset);
    const least = Math.min(this.#fittingHourWidth, this.#scale.hourWidth);
    this.#scale.hourWidth = clamp(this.#scale.hourWidth * factor, least, HOUR_WIDTH.most);
    this.#layOut(anchor, offset);
  }

  fit() {
    this.#scale.hourWidth = this.#fittingHourWidth;
    this.#layOut(this.#scale.range.from, 0);
  }

  scrollToNow() {
    this.element.scrollLeft = this.#scale.x(this.#now) - PAST_SHOWN;
  }

  get #viewWidth() {
    return this.element.clientWidth - LABEL_WIDTH;
  }

  get #fittingHourWidth() {
    return clamp((this.#viewWidth - 1) / this.#scale.hours, HOUR_WIDTH.least, HOUR_WIDTH.most);
  }

  #zoomAtFirst() {
    if (this.#viewWidth > 0 && this.#rows.length > 0) {
      this.#isZoomed = true;
      this.#scale.hourWidth = clamp(this.#fittingHourWidth, HOUR_WIDTH.readable, HOUR_WIDTH.roomy);
      this.#layOut(this.#now, PAST_SHOWN);
    }
  }

  /**
   * @param {number} anchor an instant
   * @param {number} offset where in the view it comes to lie
   */
  #layOut(anchor, offset) {
    const last = this.#rows.at(-1);
    this.element.style.setProperty("--track-width", `${this.#scale.width}px`);
    this.#body.style.height = `${last ? last.top + last.height : 0}px`;
    this.#rowViews.show([]);
    this.element.scrollLeft = this.#scale.x(anchor) - offset;
    this.moveNow(this.#now);
  }

  #redraw() {
    this.#rowViews.show([]);
    this.#draw();
  }

  #draw() {
    if (!this.#isZoomed) {
      return;
    }
    const { scrollLeft, scrollTop, clientHeight } = this.element;
    const left = Math.max(Math.floor(scrollLeft / MARGIN - 1) * MARGIN, 0);
    const right = Math.min(left + this.#viewWidth + 3 * MARGIN, this.#scale.width);
    const rows = this.#rows;
    const first = firstIndex(rows.length, (index) => rows[index].top + rows[index].height > scrollTop - MARGIN / 2);
    const end = firstIndex(rows.length, (index) => rows[index].top > scrollTop + clientHeight + MARGIN / 2);
    const inSight = Array.from({ length: end - first }, (_, index) => first + index);
    for (const view of this.#rowViews.show(this.#cursor ? [...inSight, this.#cursor.row] : inSight)) {
      view.show(left, right);
    }
    this.#drawAxis(left, right);
  }

  /**
   * @param {number} left
   * @param {number} right
   */
  #drawAxis(left, right) {
    if (this.#axisDrawnFor !== `${left} ${right}`) {
      this.#axisDrawnFor = `${left} ${right}`;
      const scale = this.#scale;
      const now = h("div", {
        class: "sp-now-flag",
        title: formatMoment(this.#now),
        style: `left:${scale.x(this.#now)}px`,
      });
      fill(this.#axis, axisTiers(scale, { from: scale.instantAt(left), to: scale.instantAt(right) }), now);
    }
  }

  /** @param {number} row */
  #viewOfRow(row) {
    return new RowView(this.#rows[row], row, {
      scale: this.#scale,
      cursor: this.#cursor?.row === row ? this.#cursor.bar : null,
      cursorId: this.#cursorId,
      highlighted: this.#highlighted,
      onClick: (bars) => {
        if (bars.length > 1) {
          this.zoom(ZOOM_STEP ** 2, Math.max(this.#scale.x(bars[0].from) - this.element.scrollLeft, 0));
        } else {
          this.#cursor = { row, bar: bars[0] };
          this.#redraw();
          this.#onOpen(bars[0]);
        }
      },
    });
  }

  /** @param {Position} position */
  #moveCursor(position) {
    this.#cursor = position;
    const { element } = this;
    const { top, height } = this.#rows[position.row];
    const left = this.#scale.x(position.bar.from) - 24;
    const right = this.#scale.x(position.bar.to) + 24;
    element.scrollLeft = clamp(element.scrollLeft, right - this.#viewWidth, left);
    element.scrollTop = clamp(element.scrollTop, top + height + AXIS_HEIGHT - element.clientHeight, top);
    this.#redraw();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || !this.#cursor) {
      return;
    }
    const target = move(this.#rows, this.#cursor, event.key);
    if (target) {
      this.#moveCursor(target);
    } else if (event.key === "Enter" || event.key === " ") {
      this.#onOpen(this.#cursor.bar);
    } else if (["+", "=", "-"].includes(event.key)) {
      this.zoom(event.key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
      this.#moveCursor(this.#cursor);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {WheelEvent} event */
  #onWheel(event) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const offset = event.clientX - this.element.getBoundingClientRect().left - LABEL_WIDTH;
      this.zoom(ZOOM_STEP ** clamp(-event.deltaY / 100, -1, 1), Math.max(offset, 0));
    }
  }
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most wins if it is below `least`
 */
function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}
