const FLASH_MS = 20;
const TRUCK_FROM_M = 8;
const LABEL_HEIGHT = 18;

/** Draws one moment from above: the scenery, the CAMs, the vehicles and their labels. */
class Stage {
  constructor(canvas, recording, story, camera) {
    Object.assign(this, { canvas, recording, story, camera, scenery: new Scenery(recording) });
  }

  draw(moment, linkMode) {
    const { camera } = this;
    const pen = freshPen(this.canvas);
    this.scenery.draw(pen, camera, moment.timeMs);
    if (linkMode === "everyone") this.drawFlashes(pen, moment);
    for (const { place, cam } of { all: moment.senders, near: moment.nearest }[linkMode] ?? []) {
      if (cam) this.drawLink(pen, place, moment.places.get(moment.chosen), cam);
    }
    const { left, right, bottom, top } = camera.bounds(15);
    const seen = [...moment.places].filter(([, { x, y }]) => x > left && x < right && y > bottom && y < top);
    for (const [number, place] of seen) this.drawVehicle(pen, number, place, moment);
    this.drawLabels(pen, this.placeLabels(pen, seen, moment));
    this.drawScale(pen);
  }

  /** An arc, since the links along one lane would hide each other. */
  drawLink(pen, from, to, { state, received }) {
    const [[x0, y0], [x1, y1]] = [this.camera.pixel(from), this.camera.pixel(to)];
    const length = Math.hypot(x1 - x0, y1 - y0) || 1;
    const bend = ((x1 < x0 ? -1 : 1) * 0.55 * this.camera.height) / (length + 1.2 * this.camera.height);
    Object.assign(pen, { strokeStyle: LINK_STATES[state][1], lineWidth: 1.2, globalAlpha: 0.7 });
    pen.setLineDash(received ? [] : [3, 4]);
    pen.beginPath();
    pen.moveTo(x0, y0);
    pen.quadraticCurveTo((x0 + x1) / 2 + (y1 - y0) * bend, (y0 + y1) / 2 - (x1 - x0) * bend, x1, y1);
    pen.stroke();
    pen.setLineDash([]);
    pen.globalAlpha = 1;
  }

  drawFlashes(pen, { timeMs, places }) {
    const { recording } = this;
    const { left, right } = this.camera.bounds();
    for (let i = lastAtOrBefore(recording.frames, timeMs); recording.frames[i]?.timeMs > timeMs - FLASH_MS; i--) {
      recording.eachReceiver(recording.frames[i], (sender, receiver, offset) => {
        const [from, to] = [places.get(sender), places.get(receiver)];
        if (from?.x > left && from.x < right && to) this.drawLink(pen, from, to, recording.camAt(recording.frames[i], offset));
      });
    }
  }

  colourOf(number) {
    const { platoon } = this.recording.vehicles[number];
    if (platoon) return memberColour(platoon, number);
    return this.recording.hasRadio(number) ? "#7d8793" : "#fbfbfc";
  }

  /** The gravest kind of mark that holds for the vehicle. */
  troubleOf(number, timeMs) {
    if (this.story.crashedMs.get(number) <= timeMs) return KINDS.crash;
    const sample = latest(this.recording.vehicles[number].samples ?? [], timeMs);
    return KINDS[["fallback", "outage"].find((kind) => sample?.[kind])];
  }

  drawVehicle(pen, number, place, { chosen, timeMs }) {
    const vehicle = this.recording.vehicles[number];
    const scale = this.camera.pixelsPerM;
    const isBody = hasBody(vehicle);
    const dot = vehicle.equipment === "carried" ? 6 : 11;
    const [length, width] = isBody ? [Math.max(3, vehicle.length * scale), Math.max(2, vehicle.width * scale)] : [dot, dot];
    const box = (colour, back, front, across, radius) => {
      pen.fillStyle = colour;
      pen.beginPath();
      pen.roundRect(back - length / 2, -across / 2, front - back, across, radius);
      pen.fill();
    };
    pen.save();
    pen.translate(...this.camera.pixel(place));
    pen.rotate(((place.heading - 90) * Math.PI) / 180);
    const rim = this.troubleOf(number, timeMs)?.colour ?? (number === chosen ? "#ffffff" : undefined);
    const rimPx = clamp(width / 5, 1, 3);
    if (rim) box(rim, -rimPx, length + rimPx, width + 2 * rimPx, isBody ? width / 4 + rimPx : dot);
    const colour = number === chosen && !vehicle.platoon ? INK : this.colourOf(number);
    box(colour, 0, length, width, !isBody ? dot : width / (vehicle.length < TRUCK_FROM_M ? 3.5 : 8));
    if (!this.recording.hasRadio(number)) Object.assign(pen, { strokeStyle: "#7d8793", lineWidth: 1 }).stroke();
    if (isBody && width > 6) {
      const glass = this.recording.hasRadio(number) ? "#ffffffa0" : "#7d8793a0";
      if (vehicle.length < TRUCK_FROM_M) {
        box(glass, 0.58 * length, 0.73 * length, 0.76 * width, width / 10);
        box(glass, 0.14 * length, 0.22 * length, 0.68 * width, width / 10);
      } else {
        box(glass, length - 0.95 * scale, length - 0.4 * scale, 0.8 * width, 1);
        box(glass, length - 2.6 * scale, length - 2.35 * scale, width, 0);
      }
    }
    pen.restore();
  }

  /** In order of importance, each where it hides no other, nor its vehicle. Traffic around a platoon has them only if it matters. */
  placeLabels(pen, seen, { chosen, sender, timeMs }) {
    const { camera, recording } = this;
    const rank = (number) => {
      const { platoon, equipment } = recording.vehicles[number];
      const reasons = [number === chosen, platoon?.numbers[0] === number, number === sender, this.troubleOf(number, timeMs), platoon, equipment === "roadside"];
      return [...reasons, !recording.vehicles[chosen]?.platoon && seen.length <= 30].findIndex(Boolean);
    };
    const taken = [];
    const ranked = seen.map(([number, place]) => ({ number, place, rank: rank(number) })).filter((label) => label.rank >= 0);
    const bodies = ranked.map(({ place }) => camera.pixel(place)).map(([x, y]) => ({ x, y, width: 8, height: 8 }));
    for (const { number, place } of ranked.sort((a, b) => a.rank - b.rank)) {
      const { id, width: widthM } = recording.vehicles[number];
      const trouble = this.troubleOf(number, timeMs);
      const name = id.length > 16 ? `${id.slice(0, 15)}…` : id;
      const text = trouble && camera.width > 600 && (trouble !== KINDS.outage || number === chosen) ? `${name} ${trouble.title.toLowerCase()}` : name;
      const [x, y] = camera.pixel(place);
      const [width, clear] = [pen.measureText(text).width + 10, (widthM * camera.pixelsPerM) / 2 + 17];
      const [below, lower, above] = [clear, clear + LABEL_HEIGHT + 2, -clear].map((downPx) => [x, y + downPx]);
      const sides = [1, -1].map((side) => [x + side * (clear + width / 2 - 8), y]);
      const isUpright = hasBody(recording.vehicles[number]) && Math.abs(Math.cos((place.heading * Math.PI) / 180)) > 0.5;
      const spot = (isUpright ? [...sides, above] : [below, above, lower]).find(([spotX, spotY]) =>
        [...bodies, ...taken].every((other) => Math.abs(other.x - spotX) >= (other.width + width) / 2 + 2 || Math.abs(other.y - spotY) >= (other.height + LABEL_HEIGHT) / 2),
      );
      if (!spot) continue;
      taken.push({ x: spot[0], y: spot[1], width, height: LABEL_HEIGHT, text, from: [x, y], rimPx: clear - 17, isChosen: number === chosen, colour: trouble?.colour ?? INK });
    }
    return taken;
  }

  drawLabels(pen, labels) {
    pen.textAlign = "center";
    for (const { x, y, from, rimPx } of labels) {
      const share = 1 - Math.min(1, (rimPx + 2) / Math.hypot(x - from[0], y - from[1]));
      strokeLine(Object.assign(pen, { strokeStyle: "#1f293350", lineWidth: 1 }), x, y, x + share * (from[0] - x), y + share * (from[1] - y));
    }
    for (const { x, y, width, text, isChosen, colour } of labels) {
      pen.fillStyle = isChosen ? colour : "#ffffff";
      pen.beginPath();
      pen.roundRect(x - width / 2, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT, 4);
      pen.fill();
      pen.fillStyle = isChosen ? "#ffffff" : colour;
      pen.fillText(text, x, y + 0.5);
    }
  }

  drawScale(pen) {
    const { pixelsPerM, height } = this.camera;
    const scaleM = roundStep(50 / pixelsPerM);
    Object.assign(pen, { fillStyle: SOFT, textAlign: "left" });
    pen.fillRect(12, height - 12, scaleM * pixelsPerM, 2);
    pen.fillText(`${+scaleM.toPrecision(1)} m`, 12, height - 22);
  }
}
