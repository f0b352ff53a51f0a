const AXIS_HEIGHT = 18;
const MOST_KEYS = 10;
/** Ages that reach beyond this go on a logarithmic axis, where those of a working link can still be read. */
const LOG_FROM_S = 3;

/** The series beneath the time line. They cover the whole run, and so are drawn only when their subject changes. */
class Charts {
  constructor(recording, seek) {
    Object.assign(this, { recording, seek });
  }

  draw({ platoon, chosen, sender, inbox }) {
    const subject = [platoon?.numbers[0], chosen, sender, innerWidth, innerHeight].join();
    if (subject === this.subject) return;
    this.subject = subject;
    this.panels = [...(platoon ? this.platoonPanels(platoon, chosen) : []), ...(sender === undefined ? [] : [this.pairPanel(sender, chosen, inbox)])];
    const height = Math.round(clamp((0.27 * innerHeight) / this.panels.length, 66, 190));
    const canvases = this.panels.map((_, i) => make("canvas", { style: `height: ${height + (i === this.panels.length - 1 ? AXIS_HEIGHT : 0)}px` }));
    element("charts").replaceChildren(
      ...this.panels.flatMap(({ title, keys = [] }, i) => [make("h2", {}, title, make("span", { className: "keys" }, ...keys)), canvases[i]]),
    );
    this.panels.forEach((panel, i) => this.drawPanel(canvases[i], panel, height));
  }

  platoonPanels(platoon, chosen) {
    const { vehicles } = this.recording;
    const { numbers } = platoon;
    const lines = (value, dash = []) =>
      [...numbers.filter((number) => number !== chosen), ...numbers.filter((number) => number === chosen)].map((number) => ({
        colour: memberColour(platoon, number),
        dash,
        width: number === chosen ? 2.2 : 1.1,
        points: vehicles[number].samples.map((sample) => [sample.timeMs, value(sample)]),
      }));
    const named = numbers.length > MOST_KEYS ? [numbers[0], numbers[numbers.length >> 1], numbers.at(-1)] : numbers;
    return [
      { title: "Gap (m)", lines: lines(({ gapM }) => gapM), leastRange: 0.3, keys: named.map((number) => legendKey(vehicles[number].id, memberColour(platoon, number))) },
      { title: "Speed (km/h)", lines: lines(({ speedMps }) => 3.6 * speedMps), leastRange: 2 },
      {
        title: "Peak data age (s)",
        lines: [...lines(({ predecessorAgeS }) => predecessorAgeS, [2, 2]), ...lines(({ leaderAgeS }) => leaderAgeS)],
        isAge: true,
        keys: [legendKey("of the leader", SOFT), legendKey("of the predecessor", SOFT, "dotted")],
      },
    ];
  }

  /** The age grows from each arrival until the next, or until the two part. */
  pairPanel(sender, receiver, inbox) {
    const [from, to] = [this.recording.vehicles[sender], this.recording.vehicles[receiver]];
    const { cams = [], arrivals = [] } = inbox.get(sender) ?? {};
    const partedMs = Math.min(from.lastMs, to.lastMs, (cams.at(-1)?.timeMs ?? 0) + LINK_SHOWN_MS);
    const points = arrivals.flatMap(({ timeMs }, i) => {
      const untilMs = arrivals[i + 1]?.timeMs ?? Math.max(timeMs, partedMs);
      return [[timeMs, 0], [untilMs, (untilMs - timeMs) / 1000]];
    });
    const peaks = points.filter((_, i) => i % 2 === 1 && (i < points.length - 1 || points[i][1] > points[i - 2]?.[1]));
    const lines = [{ colour: "#b9cfe6", width: 1, points }, { colour: "#2c64a0", width: 1.4, points: peaks }];
    return { title: `Data age of ${from.id} at ${to.id}, and its peaks (s)`, lines, isAge: true, isSawtooth: true };
  }

  /** The ticks, and the share of the panel's height for a value. */
  scaleOf({ lines, isAge, isSawtooth, leastRange = 0.1 }) {
    let [low, high] = [isAge ? 0 : Infinity, -Infinity];
    for (const { points } of lines) {
      for (const [, value] of points) if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
    if (high < low) return undefined;
    if (isAge && !isSawtooth && high > LOG_FROM_S) {
      const decades = Math.ceil(Math.log10(high)) + 1;
      const ticks = Array.from({ length: decades + 1 }, (_, i) => 10 ** (i - 1));
      return { ticks, share: (value) => Math.max(0, (Math.log10(value) + 1.2) / (decades + 0.2)) };
    }
    const step = roundStep(Math.max(high - low, leastRange) / 3);
    const first = Math.floor(low / step + 0.02);
    const count = Math.max(1, Math.ceil(high / step - 0.02) - first);
    return { ticks: Array.from({ length: count + 1 }, (_, i) => (first + i) * step), share: (value) => (value / step - first) / count };
  }

  drawPanel(canvas, panel, height) {
    const pen = freshPen(canvas);
    const { offsetLeft: left, offsetWidth: width } = element("span");
    const endMs = this.recording.endMs || 1;
    const x = (timeMs) => left + (width * timeMs) / endMs;
    canvas.onclick = (event) => this.seek(((event.offsetX - left) / width) * endMs);
    Object.assign(pen, { font: "11px system-ui, sans-serif", fillStyle: SOFT, strokeStyle: "#e6e9ed", textAlign: "center" });
    const stepMs = roundStep((70 * endMs) / width);
    for (let timeMs = 0; timeMs <= endMs; timeMs += stepMs) pen.fillText(`${timeMs / 1000} s`, x(timeMs), height + AXIS_HEIGHT / 2);
    const scale = this.scaleOf(panel);
    if (!scale) return pen.fillText(panel.isSawtooth ? "No CAM ever arrives" : "No follower", x(endMs / 2), height / 2);
    const y = (value) => height - 6 - (height - 13) * scale.share(value);
    pen.textAlign = "right";
    for (const tick of scale.ticks) {
      strokeLine(pen, left, y(tick), left + width, y(tick));
      pen.fillText(+tick.toPrecision(6), left - 8, y(tick));
    }
    for (const { colour, width: lineWidth, dash = [], points } of panel.lines) {
      pen.setLineDash(dash);
      pen.beginPath();
      points.forEach(([timeMs, value], i) => {
        if (Number.isFinite(value)) pen[Number.isFinite(points[i - 1]?.[1]) ? "lineTo" : "moveTo"](x(timeMs), y(value));
      });
      Object.assign(pen, { strokeStyle: colour, lineWidth }).stroke();
    }
  }
}
