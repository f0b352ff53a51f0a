const ASPHALT = "#cdd1d6";
const KERB = "#b4bac1";
const PAINT = "#ffffff";
const DASH_M = 3;
const DASH_PERIOD_M = 12;
const TRACK_WIDTH_M = 3.4;

const roadWidthM = (road) => road.lanes * road.directions * road.laneWidth;
const pointsOf = (flat) => Array.from({ length: flat.length / 2 }, (_, i) => ({ x: flat[2 * i], y: flat[2 * i + 1] }));

function pathOf(points, path = new Path2D()) {
  points.forEach(({ x, y }, i) => (i ? path.lineTo(x, y) : path.moveTo(x, y)));
  return path;
}

function boxAround(points) {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { x, y } of points) {
    Object.assign(box, { left: Math.min(box.left, x), right: Math.max(box.right, x), bottom: Math.min(box.bottom, y), top: Math.max(box.top, y) });
  }
  return box;
}

/** The line that runs beside the given one. */
function beside(points, leftM) {
  const direction = (from, to) => (from && to && distance(from, to) > 0 ? [(to.x - from.x) / distance(from, to), (to.y - from.y) / distance(from, to)] : undefined);
  return points.map((point, i) => {
    const [before, after] = [direction(points[i - 1], point), direction(point, points[i + 1])];
    const [[ax, ay], [bx, by]] = [before ?? after ?? [0, 0], after ?? before ?? [0, 0]];
    const mitre = leftM / Math.max(0.5, 1 + ax * bx + ay * by);
    return { x: point.x - (ay + by) * mitre, y: point.y + (ax + bx) * mitre };
  });
}

/** Draws what stands still: roads with their markings, and buildings. */
class Scenery {
  constructor(recording) {
    const { road, streets, junctions, buildings } = recording.scenery;
    const area = (flat) => ({ box: boxAround(pointsOf(flat)), points: pointsOf(flat) });
    Object.assign(this, { recording, road, junctions: junctions.map(area), buildings: buildings.map(area) });
    this.lanes = streets.flatMap(({ marked, lanes }) =>
      lanes.map(({ middle, width }, i) => ({ ...area(middle), width, marked, isRightmost: i === 0, isLeftmost: i === lanes.length - 1 })),
    );
  }

  draw(pen, camera, timeMs) {
    const view = camera.bounds(10);
    const seen = (shapes) => shapes.filter(({ box }) => box.left < view.right && box.right > view.left && box.bottom < view.top && box.top > view.bottom);
    const pixelM = 1 / camera.pixelsPerM;
    pen.save();
    pen.translate(...camera.pixel({ x: 0, y: 0 }));
    pen.scale(camera.pixelsPerM, -camera.pixelsPerM);
    if (this.road) this.drawHighway(pen, view, pixelM);
    if (this.lanes.length) this.drawNetwork(pen, seen(this.lanes), seen(this.junctions), pixelM);
    if (!this.road && !this.lanes.length) this.drawTracks(pen, view, pixelM, timeMs);
    Object.assign(pen, { fillStyle: "#e4dccf", strokeStyle: "#c2b6a3", lineWidth: pixelM });
    for (const building of seen(this.buildings)) {
      building.path ??= pathOf([...building.points, building.points[0]]);
      pen.fill(building.path);
      pen.stroke(building.path);
    }
    pen.restore();
  }

  drawHighway(pen, { left, right }, pixelM) {
    const { rightEdgeY, lanes, directions, laneWidth } = this.road;
    const shoulderM = 0.9;
    pen.fillStyle = ASPHALT;
    pen.fillRect(left, rightEdgeY - shoulderM, right - left, roadWidthM(this.road) + 2 * shoulderM);
    const startX = Math.floor(left / DASH_PERIOD_M) * DASH_PERIOD_M;
    for (let border = 0; border <= lanes * directions; border++) {
      const isMiddle = directions === 2 && border === lanes;
      for (const asideM of isMiddle ? [-1, 1].map((side) => side * Math.max(0.15, pixelM)) : [0]) {
        const y = rightEdgeY + border * laneWidth + asideM;
        this.paint(pen, pathOf([{ x: startX, y }, { x: right, y }]), border % lanes > 0, pixelM);
      }
    }
  }

  drawNetwork(pen, lanes, junctions, pixelM) {
    for (const [colour, rimM] of [[KERB, 1.2 + pixelM], [ASPHALT, 1.2 - pixelM]]) {
      pen.strokeStyle = pen.fillStyle = colour;
      for (const lane of lanes) {
        pen.lineWidth = Math.max(pixelM, lane.width + rimM);
        pen.stroke((lane.path ??= pathOf(lane.points)));
      }
      for (const junction of junctions) pen.fill((junction.path ??= pathOf(junction.points)));
    }
    for (const lane of lanes.filter(({ marked }) => marked)) {
      lane.borders ??= [1, -1].map((side) => pathOf(beside(lane.points, (side * lane.width) / 2)));
      this.paint(pen, lane.borders[0], !lane.isLeftmost, pixelM);
      if (lane.isRightmost) this.paint(pen, lane.borders[1], false, pixelM);
    }
  }

  paint(pen, path, isDashed, pixelM) {
    if (pixelM > 1.5) return;
    Object.assign(pen, { strokeStyle: PAINT, lineWidth: Math.max(0.15, 0.9 * pixelM) });
    pen.setLineDash(isDashed ? [DASH_M, DASH_PERIOD_M - DASH_M] : []);
    pen.stroke(path);
    pen.setLineDash([]);
  }

  /** With no map, a grid shows the motion, and the road is where vehicles drive in the seconds around now. */
  drawTracks(pen, { left, right, bottom, top }, pixelM, timeMs) {
    const cellM = roundStep(60 * pixelM);
    Object.assign(pen, { strokeStyle: "#e3e7de", lineWidth: pixelM });
    for (let x = Math.ceil(left / cellM) * cellM; x < right; x += cellM) strokeLine(pen, x, bottom, x, top);
    for (let y = Math.ceil(bottom / cellM) * cellM; y < top; y += cellM) strokeLine(pen, left, y, right, y);
    const now = Math.max(0, lastAtOrBefore(this.recording.steps, timeMs));
    const base = now - (now % 5);
    if (this.tracks?.base !== base) this.tracks = { base, path: this.tracksAround(base) };
    Object.assign(pen, { strokeStyle: "#d9dce0", lineWidth: TRACK_WIDTH_M, lineCap: "round" });
    pen.stroke(this.tracks.path);
  }

  tracksAround(base) {
    const path = new Path2D();
    let before = new Map();
    for (let step = Math.max(0, base - 60); step <= base + 60; step += 5) {
      const places = this.recording.placesOf(this.recording.steps[step]);
      for (const [number, to] of places) {
        const from = before.get(number);
        if (from && distance(from, to) > 0 && distance(from, to) < 100) pathOf([from, to], path);
      }
      before = places;
    }
    return path;
  }
}
