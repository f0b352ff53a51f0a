/** The kinds of mark, the most telling first. */
const KINDS = {
  crash: { title: "Crash", colour: "#c62828" },
  fallback: { title: "Fallback", colour: "#c07500" },
  manoeuvre: { title: "Manoeuvre", colour: "#2f6fb0" },
  blackout: { title: "Blackout", colour: "#4a5560" },
  outage: { title: "Outage", colour: "#8e5ba6" },
};
const CAPTION_MS = 2500;

const rankOf = ({ kind }) => Object.keys(KINDS).indexOf(kind);
const lengthMs = ({ timeMs, untilMs = timeMs }) => untilMs - timeMs;

/** What happens in a recording: its marks in order of time, and the moment to open on. */
class Story {
  constructor(recording) {
    this.recording = recording;
    const blackouts = recording.blackouts.map((blackout) => ({ ...blackout, kind: "blackout", numbers: [] }));
    this.marks = [
      ...recording.events,
      ...blackouts,
      ...this.spells("fallback", "falls back to ACC"),
      ...this.spells("outage", `has information older than ${recording.deadlineS} s`),
    ]
      .filter((mark) => mark.timeMs <= recording.endMs)
      .sort((a, b) => a.timeMs - b.timeMs);
    this.crashedMs = new Map();
    for (const { numbers, timeMs } of this.marks.filter((mark) => mark.kind === "crash").reverse()) {
      for (const number of numbers) this.crashedMs.set(number, timeMs);
    }
    // The start shows only what the scenario sets.
    this.settledMs = Math.max(recording.endMs / 10, recording.warmupMs < recording.endMs ? recording.warmupMs : 0);
    this.opening = this.mostTellingMark() ?? this.leastGap() ?? this.fullestMoment();
  }

  /** A mark for each stretch of time in which a member's samples have the flag. */
  spells(kind, words) {
    const marks = [];
    this.recording.vehicles.forEach(({ id, samples = [] }, number) => {
      samples.forEach((sample, i) => {
        if (!sample[kind]) return;
        if (!samples[i - 1]?.[kind]) marks.push({ kind, timeMs: sample.timeMs, numbers: [number], text: `${id} ${words}` });
        marks.at(-1).untilMs = sample.timeMs;
      });
    });
    return marks;
  }

  /** The first crash, the longest fallback or outage, or a manoeuvre. Where there is a platoon, only its own count. */
  mostTellingMark() {
    const { platoons, vehicles } = this.recording;
    const counts = ({ kind, timeMs, untilMs, numbers }) =>
      (kind === "crash" || (untilMs ?? timeMs) >= this.settledMs) && numbers.some((number) => !platoons.length || vehicles[number].platoon);
    const longestFirst = this.marks.filter(counts).sort((a, b) => lengthMs(b) - lengthMs(a));
    return lowest(longestFirst, rankOf);
  }

  leastGap() {
    const { vehicles } = this.recording;
    const candidates = vehicles.flatMap(({ samples = [] }, number) => {
      const least = lowest(samples, ({ timeMs, gapM }) => (timeMs >= this.settledMs ? Math.round(20 * gapM) : NaN));
      return least ? [{ ...least, number }] : [];
    });
    const least = lowest(candidates, ({ gapM }) => gapM);
    return least && { timeMs: least.timeMs, numbers: [least.number], text: `${vehicles[least.number].id} closes to ${least.gapM.toFixed(1)} m` };
  }

  /** With the most vehicles, near the middle of the run, and around a member or else the most central radio. */
  fullestMoment() {
    const { recording } = this;
    const step = lowest(recording.steps, ({ count, timeMs }) => Math.abs(timeMs / (recording.endMs || 1) - 0.5) - count);
    const places = [...recording.placesOf(step)];
    const median = (axis) => places.map(([, place]) => place[axis]).sort((a, b) => a - b)[places.length >> 1];
    const centre = { x: median("x"), y: median("y") };
    const preferred = [places.filter(([number]) => recording.vehicles[number].platoon), places.filter(([number]) => recording.hasRadio(number)), places];
    const central = lowest(preferred.find((some) => some.length) ?? [], ([, place]) => distance(place, centre));
    return { timeMs: step?.timeMs ?? 0, numbers: central?.slice(0, 1) ?? [] };
  }

  /** The newest of the most telling marks that have just begun or still last. */
  current(timeMs) {
    const lasts = (mark) => mark.timeMs <= timeMs && timeMs <= (mark.untilMs ?? mark.timeMs + CAPTION_MS);
    const mark = lowest(this.marks.filter(lasts).reverse(), rankOf);
    return mark ?? (timeMs === this.opening.timeMs ? this.opening : undefined);
  }
}
