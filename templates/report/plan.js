// The plan: tiles or footprints, in metres, with a scale bar.

/**
 * @typedef {object} Shape
 * @property {number[][][]} rings
 * @property {string} state A verdict or a severity; empty for an object without findings.
 * @property {string} [label]
 * @property {boolean} [isCurrent]
 * @property {() => void} [choose]
 */

/** @type {Record<string, string>} Those that come later are drawn on top. */
const STATE_COLOURS = {
  "": "#aab3c0",
  note: "#aab3c0",
  valid: "#2e9e52",
  warning: "#e5a50a",
  unchecked: "#e5a50a",
  error: FAULT_COLOUR,
  invalid: FAULT_COLOUR,
};
// What can be chosen is drawn at least this large, however far away the view is.
const MIN_SHAPE_PIXELS = 7;
const PLAN_MARGIN_PIXELS = 36;
const MAX_SCALE_BAR_PIXELS = 140;
const MAX_LABELS = 40;
const LABEL_HEIGHT_PIXELS = 13;

class Plan {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    /** @type {Shape[]} */
    this.shapes = [];
    /** @type {{shape: Shape, path: Path2D}[]} */
    this.drawn = [];
    this.centre = [0, 0];
    this.pixelsPerMetre = 1;
    listen(canvas, {
      drag: (right, down) => this.pan(right, down),
      zoom: (factor, x, y) => this.zoom(factor, x, y),
      click: (x, y) => this.shapeAt(x, y)?.choose?.(),
    });
  }

  /**
   * @param {Shape[]} shapes
   * @param {boolean} keepsView
   */
  show(shapes, keepsView) {
    const states = Object.keys(STATE_COLOURS);
    const rank = (/** @type {Shape} */ shape) => (shape.isCurrent ? states.length : states.indexOf(shape.state));
    this.shapes = shapes.sort((a, b) => rank(a) - rank(b));
    if (!keepsView) this.fit();
    this.draw();
  }

  fit() {
    const points = this.shapes.flatMap((shape) => shape.rings.flat());
    const east = extentOf(points, 0);
    const north = extentOf(points, 1);
    this.centre = [east.middle, north.middle];
    this.pixelsPerMetre = Math.min(
      (this.canvas.clientWidth - 2 * PLAN_MARGIN_PIXELS) / Math.max(east.length, 1),
      (this.canvas.clientHeight - 2 * PLAN_MARGIN_PIXELS) / Math.max(north.length, 1),
    );
  }

  /** @param {number[]} point */
  project([east, north]) {
    return [
      this.canvas.clientWidth / 2 + (east - this.centre[0]) * this.pixelsPerMetre,
      this.canvas.clientHeight / 2 - (north - this.centre[1]) * this.pixelsPerMetre,
    ];
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.centre = [this.centre[0] - right / this.pixelsPerMetre, this.centre[1] + down / this.pixelsPerMetre];
    this.draw();
  }

  /**
   * The place under the pointer stays where it is.
   * @param {number} factor
   * @param {number} x
   * @param {number} y
   */
  zoom(factor, x, y) {
    this.pixelsPerMetre *= factor;
    this.pan((this.canvas.clientWidth / 2 - x) * (factor - 1), (this.canvas.clientHeight / 2 - y) * (factor - 1));
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  shapeAt(x, y) {
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    // The pen scales a path, but not the point that it is asked about.
    const hit = this.drawn.findLast(({ path }) => pen.isPointInPath(path, x * devicePixelRatio, y * devicePixelRatio));
    return hit?.shape;
  }

  draw() {
    const pen = blankPen(this.canvas);
    const [originX, originY] = this.project([0, 0]);
    const scale = this.pixelsPerMetre;
    const project = (/** @type {number[]} */ [east, north]) => [originX + east * scale, originY - north * scale];
    this.drawn = [];
    for (const shape of this.shapes) {
      const path = shape.choose ? this.visiblePath(shape, project) : pathOf(shape.rings, project);
      pen.fillStyle = STATE_COLOURS[shape.state];
      pen.strokeStyle = shape.isCurrent ? "#1558b0" : "#fff";
      pen.lineWidth = shape.isCurrent ? 5 : 0.6;
      if (shape.choose) pen.stroke(path);
      pen.fill(path);
      if (shape.choose) this.drawn.push({ shape, path });
    }
    pen.fillStyle = pen.strokeStyle = "#1d2430";
    if (this.shapes.length === 0) {
      pen.fillText("There is no geometry to draw.", PLAN_MARGIN_PIXELS, PLAN_MARGIN_PIXELS);
      return;
    }
    this.drawLabels(pen);
    this.drawScaleBar(pen);
  }

  /**
   * @param {Shape} shape
   * @param {(point: number[]) => number[]} project
   */
  visiblePath(shape, project) {
    const points = shape.rings.flat();
    const east = extentOf(points, 0);
    const north = extentOf(points, 1);
    if (Math.max(east.length, north.length) * this.pixelsPerMetre >= MIN_SHAPE_PIXELS) return pathOf(shape.rings, project);
    const [x, y] = project([east.middle, north.middle]);
    const square = new Path2D();
    square.rect(x - MIN_SHAPE_PIXELS / 2, y - MIN_SHAPE_PIXELS / 2, MIN_SHAPE_PIXELS, MIN_SHAPE_PIXELS);
    return square;
  }

  /**
   * Only if few are in sight, and none over another.
   * @param {CanvasRenderingContext2D} pen
   */
  drawLabels(pen) {
    const { clientWidth, clientHeight } = this.canvas;
    const labels = [];
    for (const shape of this.shapes) {
      if (!shape.label) continue;
      const points = shape.rings.flat();
      const east = extentOf(points, 0);
      const pixels = east.length * this.pixelsPerMetre;
      // A name stands within its tile, or above one that is only a mark. Elsewhere it would be taken for a neighbour's.
      const isMark = pixels < MIN_SHAPE_PIXELS;
      if (!isMark && pixels < pen.measureText(shape.label).width) continue;
      const [x, middle] = this.project([east.middle, extentOf(points, 1).middle]);
      const y = isMark ? middle - MIN_SHAPE_PIXELS : middle;
      if (x > 0 && x < clientWidth && y > 0 && y < clientHeight) labels.push({ text: shape.label, x, y });
    }
    if (labels.length > MAX_LABELS) return;
    /** @type {{left: number, right: number, y: number}[]} */
    const taken = [];
    for (const { text, x, y } of labels.reverse()) {
      const width = pen.measureText(text).width;
      const left = Math.max(0, Math.min(x - width / 2, clientWidth - width));
      const right = left + width;
      if (taken.some((box) => left < box.right && box.left < right && Math.abs(box.y - y) < LABEL_HEIGHT_PIXELS)) continue;
      taken.push({ left, right, y });
      pen.fillText(text, left, y);
    }
  }

  /** @param {CanvasRenderingContext2D} pen */
  drawScaleBar(pen) {
    const longest = MAX_SCALE_BAR_PIXELS / this.pixelsPerMetre;
    const power = 10 ** Math.floor(Math.log10(longest));
    const metres = power * ([5, 2].find((digit) => digit * power <= longest) ?? 1);
    const left = 12;
    const right = left + metres * this.pixelsPerMetre;
    const y = this.canvas.clientHeight - 10;
    pen.lineWidth = 1.5;
    pen.stroke(new Path2D(`M${left} ${y - 5}V${y}H${right}V${y - 5}`));
    pen.fillText(metres >= 1000 ? `${metres / 1000} km` : `${Number(metres.toPrecision(1))} m`, right + 6, y);
  }
}
