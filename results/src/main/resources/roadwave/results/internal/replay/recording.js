"use strict";

/** Index of the last entry at or before the time, or -1. */
function lastAtOrBefore(entries, timeMs) {
  let low = 0;
  for (let high = entries.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (entries[middle].timeMs <= timeMs) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The records that ReplayRecorder wrote. They are indexed once and decoded when they are shown. */
class Recording {
  static async load(header) {
    const packed = Uint8Array.from(atob(header.data), (c) => c.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Recording(header, new DataView(await new Response(stream).arrayBuffer()));
  }

  constructor(header, data) {
    Object.assign(this, { vehicles: header.vehicles, cut: header.cut, data, steps: [], frames: [] });
    for (let at = 0; at < data.byteLength; ) {
      const entry = { timeMs: data.getInt32(at + 1), count: data.getUint16(at + 5), start: at + 7 };
      const isStep = data.getUint8(at) === 0;
      (isStep ? this.steps : this.frames).push(entry);
      at = entry.start + (isStep ? 12 * entry.count : 2 + 3 * entry.count);
    }
    this.frames.sort((a, b) => a.timeMs - b.timeMs);
    this.endMs = this.steps.at(-1)?.timeMs ?? 0;
  }

  placesOf(step) {
    const places = new Map();
    for (let i = 0, at = step?.start; i < step?.count; i++, at += 12) {
      const [x, y] = [this.data.getInt32(at + 2) / 10, this.data.getInt32(at + 6) / 10];
      places.set(this.data.getUint16(at), { x, y, heading: this.data.getInt16(at + 10) });
    }
    return places;
  }

  /** Between two steps vehicles move in a straight line, unless they jumped. */
  places(timeMs) {
    const index = Math.max(0, lastAtOrBefore(this.steps, timeMs));
    const [before, after] = [this.steps[index], this.steps[index + 1]];
    const places = this.placesOf(before);
    for (const [number, next] of this.placesOf(after)) {
      const place = places.get(number);
      if (place && Math.hypot(next.x - place.x, next.y - place.y) < 40) {
        const share = (timeMs - before.timeMs) / (after.timeMs - before.timeMs);
        place.x += share * (next.x - place.x);
        place.y += share * (next.y - place.y);
      }
    }
    return places;
  }

  eachLink(frame, action) {
    const sender = this.data.getUint16(frame.start);
    for (let i = 0, at = frame.start + 2, receiver = 0; i < frame.count; i++, at += 3) {
      receiver += this.data.getUint16(at);
      action(sender, receiver, this.data.getUint8(at + 2));
    }
  }

  /** By sender, every CAM offered to one receiver, with the time of the last one that had arrived by then. */
  inbox(number) {
    const bySender = new Map();
    for (const frame of this.frames) {
      this.eachLink(frame, (sender, receiver, code) => {
        if (receiver !== number) return;
        if (!bySender.has(sender)) bySender.set(sender, []);
        const cams = bySender.get(sender);
        const heardMs = code & 1 ? frame.timeMs : cams.at(-1)?.heardMs;
        cams.push({ timeMs: frame.timeMs, state: code >> 1, received: (code & 1) === 1, heardMs });
      });
    }
    return bySender;
  }
}
