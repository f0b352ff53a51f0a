const LEAST_WIDTH_M = 80;
/** Room for a road, or among buildings for those beside it. */
const LEAST_HEIGHT_M = { open: 20, town: 45 };
/** A member that is farther than this from the chosen one is left out of view. */
const FARTHEST_MEMBER_M = 1000;

/** Maps metres to pixels, alike along both axes. It follows the chosen vehicle's platoon, or else that vehicle. */
class Camera {
  constructor(canvas) {
    Object.assign(this, { canvas, focus: { x: 0, y: 0 } });
    this.reset();
  }

  reset() {
    Object.assign(this, { zoom: 1, pan: { x: 0, y: 0 }, loneSpan: undefined });
  }

  zoomBy(factor) {
    this.zoom = clamp(this.zoom * factor, 1 / 50, 50);
  }

  panBy(rightPx, downPx) {
    this.pan.x -= rightPx / this.pixelsPerM;
    this.pan.y += downPx / this.pixelsPerM;
  }

  aim(recording, places, chosen) {
    [this.width, this.height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    const own = (this.focus = places.get(chosen) ?? this.focus);
    const platoon = places.has(chosen) && recording.vehicles[chosen].platoon;
    const box = platoon ? this.boxOf(platoon, recording, places) : { ...own, ...(this.loneSpan ??= this.spanOfNearest(places)) };
    const heightM = Math.max(box.height, LEAST_HEIGHT_M[recording.scenery.buildings.length ? "town" : "open"]);
    const fitted = Math.min((0.86 * this.width) / Math.max(box.width, LEAST_WIDTH_M), (0.6 * this.height) / heightM);
    this.pixelsPerM = fitted * this.zoom;
    // Zooming in closes in on the chosen vehicle.
    const along = (axis) => own[axis] + (box[axis] - own[axis]) / Math.max(1, this.zoom) + this.pan[axis];
    this.centre = { x: along("x"), y: along("y") };
    const { road } = recording.scenery;
    if (road && Math.abs(own.y - road.rightEdgeY) < roadWidthM(road)) {
      const spareM = (0.22 * this.height) / this.pixelsPerM;
      this.centre.y += clamp(road.rightEdgeY + roadWidthM(road) / 2 - box.y, -spareM, spareM) / Math.max(1, this.zoom);
    }
  }

  boxOf(platoon, recording, places) {
    const near = platoon.numbers.filter((number) => places.has(number) && distance(places.get(number), this.focus) < FARTHEST_MEMBER_M);
    const lengthM = Math.max(...near.map((number) => recording.vehicles[number].length));
    const [xs, ys] = ["x", "y"].map((axis) => near.map((number) => places.get(number)[axis]));
    const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    return { x: (left + right) / 2, y: (bottom + top) / 2, width: right - left + lengthM, height: top - bottom + lengthM };
  }

  /** Measured once, since passing traffic would keep it changing. */
  spanOfNearest(places) {
    const nearest = [...places.values()].sort((a, b) => distance(a, this.focus) - distance(b, this.focus)).slice(0, 5);
    const span = (axis) => 2 * Math.max(0, ...nearest.map((place) => Math.abs(place[axis] - this.focus[axis])));
    return { width: clamp(span("x"), 160, 1000), height: Math.min(span("y"), 300) };
  }

  pixel({ x, y }) {
    return [this.width / 2 + (x - this.centre.x) * this.pixelsPerM, this.height / 2 - (y - this.centre.y) * this.pixelsPerM];
  }

  /** What is in view, in metres. */
  bounds(marginM = 0) {
    const [halfX, halfY] = [this.width, this.height].map((pixels) => pixels / 2 / this.pixelsPerM + marginM);
    return { left: this.centre.x - halfX, right: this.centre.x + halfX, bottom: this.centre.y - halfY, top: this.centre.y + halfY };
  }
}
