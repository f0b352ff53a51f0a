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

const latest = (entries, timeMs) => entries[lastAtOrBefore(entries, timeMs)];
/** False for a radio on a pole or in a hand. */
const hasBody = ({ equipment }) => ["none", "onboard"].includes(equipment);
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** The item with the lowest score, the first of equals; undefined if none has a finite one. */
function lowest(items, score) {
  let [best, bestScore] = [undefined, Infinity];
  for (const item of items) {
    const own = score(item);
    if (own < bestScore) [best, bestScore] = [item, own];
  }
  return best;
}

/** By Tape's kinds of record: the list that takes them, and the bytes before the items and of each. */
const LAYOUTS = [["steps", 0, 12], ["frames", 2, 3], ["arrivals", 2, 2], ["arrivals", 2, 2], ["memberRecords", 2, 19]];
const RELAYED = 3;
const UNITS_PER_M = 50;
const LONGEST_STEP_M = 40;

/** The records of a Tape. Places and CAMs are indexed once, and decoded when they are shown. */
class Recording {
  static async load(header) {
    const text = atob(header.data);
    const packed = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Recording(header, new DataView(await new Response(stream).arrayBuffer()));
  }

  constructor(header, data) {
    Object.assign(this, header, { data, steps: [], frames: [], arrivals: [], memberRecords: [] });
    for (let at = 0; at < data.byteLength; ) {
      const entry = { kind: data.getUint8(at), timeMs: data.getInt32(at + 1), count: data.getUint16(at + 5), start: at + 7 };
      const [list, headBytes, itemBytes] = LAYOUTS[entry.kind];
      this[list].push(entry);
      at = entry.start + headBytes + itemBytes * entry.count;
    }
    this.frames.sort((a, b) => a.timeMs - b.timeMs);
    this.endMs = this.steps.at(-1)?.timeMs ?? 0;
    this.readStays();
    this.readPlatoons(header.platoons);
  }

  readStays() {
    for (const { timeMs, start, count } of this.steps) {
      for (let i = 0; i < count; i++) {
        const vehicle = this.vehicles[this.data.getUint16(start + 12 * i)];
        vehicle.firstMs ??= timeMs;
        vehicle.lastMs = timeMs;
      }
    }
  }

  /** Gives each member its platoon and its samples. */
  readPlatoons(ids) {
    const { data } = this;
    this.platoons = ids.map((id) => ({ id, numbers: [] }));
    for (const { timeMs, start, count } of this.memberRecords.filter((record) => record.timeMs <= this.endMs)) {
      const platoon = this.platoons[data.getUint16(start)];
      for (let i = 0, at = start + 2; i < count; i++, at += 19) {
        const [number, flags] = [data.getUint16(at), data.getUint8(at + 18)];
        const [gapM, speedMps, leaderAgeS, predecessorAgeS] = [2, 6, 10, 14].map((offset) => data.getFloat32(at + offset));
        const vehicle = this.vehicles[number];
        if (vehicle.platoon !== platoon) platoon.numbers.push(number);
        vehicle.platoon = platoon;
        (vehicle.samples ??= []).push({ timeMs, gapM, speedMps, leaderAgeS, predecessorAgeS, fallback: (flags & 1) > 0, outage: flags > 1 });
      }
    }
  }

  hasRadio(number) {
    return !["none", "antenna"].includes(this.vehicles[number].equipment);
  }

  placesOf(step) {
    const places = new Map();
    for (let i = 0, at = step?.start; i < step?.count; i++, at += 12) {
      const [x, y] = [this.data.getInt32(at + 2) / UNITS_PER_M, this.data.getInt32(at + 6) / UNITS_PER_M];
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
      if (place && distance(next, place) < LONGEST_STEP_M) {
        const share = (timeMs - before.timeMs) / (after.timeMs - before.timeMs || 1);
        place.x += share * (next.x - place.x);
        place.y += share * (next.y - place.y);
        place.heading += share * (((next.heading - place.heading + 900) % 360) - 180);
      }
    }
    return places;
  }

  /** For a frame or an arrival: calls the action with the sender, each receiver, and the offset of what follows it. */
  eachReceiver(entry, action) {
    const [sender, itemBytes] = [this.data.getUint16(entry.start), LAYOUTS[entry.kind][2]];
    for (let i = 0, at = entry.start + 2, receiver = 0; i < entry.count; i++, at += itemBytes) {
      receiver += this.data.getUint16(at);
      action(sender, receiver, at + 2);
    }
  }

  camAt(frame, offset) {
    const code = this.data.getUint8(offset);
    return { timeMs: frame.timeMs, state: code >> 1, received: (code & 1) === 1 };
  }

  /** By sender: the CAMs offered to one receiver, and the arrivals from which its data age counts. */
  inbox(number) {
    const bySender = new Map();
    const of = (sender) => bySender.get(sender) ?? bySender.set(sender, { cams: [], arrivals: [] }).get(sender);
    for (const frame of this.frames) {
      this.eachReceiver(frame, (sender, receiver, offset) => {
        if (receiver === number) of(sender).cams.push(this.camAt(frame, offset));
      });
    }
    for (const arrival of this.arrivals) {
      this.eachReceiver(arrival, (sender, receiver) => {
        if (receiver === number) of(sender).arrivals.push({ timeMs: arrival.timeMs, relayed: arrival.kind === RELAYED });
      });
    }
    return bySender;
  }
}
