
const STATES = [["LoS", "#0072b2"], ["OLoS", "#d55e00"], ["NLoS", "#8e3b8e"]];
const LINK_SHOWN_MS = 1100; // CAMs come at least once a second.
const FLASH_MS = 20;
const element = (id) => document.getElementById(id);

function prepared(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = "12px system-ui, sans-serif";
  return pen;
}

/** Shows a recording at one time, around one chosen vehicle. */
class Player {
  constructor(recording) {
    Object.assign(this, { recording, timeMs: 0, playing: false, centre: { x: 0, y: 0 }, pan: { x: 0, y: 0 } });
    this.pixelsPerM = element("road").clientWidth / 500;
    const first = [...recording.placesOf(recording.steps[recording.steps.length >> 1])];
    const spread = (axis) => Math.max(...first.map(([, p]) => p[axis])) - Math.min(...first.map(([, p]) => p[axis]));
    element("stretch").checked = spread("y") < 40;
    element("time").max = recording.endMs;
    const radios = [...recording.vehicles.entries()].filter(([, vehicle]) => vehicle.radio);
    element("vehicle").append(...radios.map(([number, vehicle]) => new Option(vehicle.id, number)));
    element("status").textContent = recording.cut ? "The replay ends early: the rest would not fit a page." : "";
    this.listen();
    const [start, middle] = [recording.placesOf(recording.steps[0]), new Map(first)];
    this.choose((radios.find(([number]) => start.has(number) && middle.has(number)) ?? radios[0] ?? [0])[0]);
  }

  listen() {
    const road = element("road");
    element("time").oninput = (event) => this.show(Number(event.target.value));
    element("vehicle").onchange = (event) => this.choose(Number(event.target.value));
    element("everyone").onchange = element("stretch").onchange = window.onresize = () => this.show();
    element("play").onclick = () => this.play(!this.playing);
    road.onwheel = (event) => {
      event.preventDefault();
      this.pixelsPerM *= event.deltaY < 0 ? 1.2 : 1 / 1.2;
      this.show();
    };
    road.onpointerdown = () => (this.dragged = 0);
    road.onpointermove = (event) => {
      if (!event.buttons) return;
      this.dragged += Math.hypot(event.movementX, event.movementY);
      this.pan.x -= event.movementX / this.pixelsPerM;
      this.pan.y += event.movementY / this.pixelsPerMAcross();
      this.show();
    };
    road.onclick = (event) => this.dragged > 4 || this.pick(event.offsetX, event.offsetY);
    // On press, since playback replaces the rows before a click can finish.
    element("neighbours").onpointerdown = (event) => {
      this.sender = Number(event.target.closest("tr").dataset.sender);
      this.show();
    };
  }

  play(playing) {
    this.playing = playing;
    element("play").textContent = playing ? "Pause" : "Play";
    if (this.timeMs >= this.recording.endMs && playing) this.timeMs = 0;
    let last = performance.now();
    const advance = (now) => {
      if (!this.playing) return;
      this.show(Math.min(this.recording.endMs, this.timeMs + Math.max(0, now - last)));
      last = now;
      if (this.timeMs < this.recording.endMs) requestAnimationFrame(advance);
      else this.play(false);
    };
    requestAnimationFrame(advance);
  }

  /** Its number and distance; an empty list if no radio is present. */
  nearestRadio(distance) {
    const radios = [...this.places].filter(([number]) => this.recording.vehicles[number].radio);
    return radios.map(([number, place]) => [number, distance(place)]).sort((a, b) => a[1] - b[1])[0] ?? [];
  }

  pick(x, y) {
    const [number, pixels] = this.nearestRadio((place) => Math.hypot(this.pixel(place)[0] - x, this.pixel(place)[1] - y));
    if (pixels < 40) this.choose(number);
  }

  choose(number) {
    Object.assign(this, { chosen: number, sender: undefined, inbox: this.recording.inbox(number), pan: { x: 0, y: 0 } });
    element("vehicle").value = number;
    this.show();
  }

  pixelsPerMAcross() {
    return element("stretch").checked ? Math.max(this.pixelsPerM, element("road").clientHeight / 48) : this.pixelsPerM;
  }

  pixel({ x, y }) {
    const { width, height, across } = this.view;
    return [width / 2 + (x - this.centre.x - this.pan.x) * this.pixelsPerM, height / 2 - (y - this.centre.y - this.pan.y) * across];
  }

  show(timeMs = this.timeMs) {
    this.timeMs = element("time").value = timeMs;
    element("clock").textContent = `${(timeMs / 1000).toFixed(2)} s`;
    this.places = this.recording.places(timeMs);
    if (!this.places.has(this.chosen)) {
      // The chosen vehicle has left, or is yet to enter: follow the one nearest to where the view is.
      const [other] = this.nearestRadio((place) => Math.hypot(place.x - this.centre.x, place.y - this.centre.y));
      if (other !== undefined) return this.choose(other);
    }
    this.centre = this.places.get(this.chosen) ?? this.centre;
    const heard = [];
    for (const [sender, cams] of this.places.has(this.chosen) ? this.inbox : []) {
      const [cam, place] = [cams[lastAtOrBefore(cams, timeMs)], this.places.get(sender)];
      if (cam && place && timeMs - cam.timeMs < LINK_SHOWN_MS) {
        heard.push({ sender, place, cam, distanceM: Math.hypot(place.x - this.centre.x, place.y - this.centre.y) });
      }
    }
    heard.sort((a, b) => a.distanceM - b.distanceM);
    this.sender ??= heard[0]?.sender;
    this.drawRoad(heard);
    this.list(heard.slice(0, 10));
    this.drawAges();
  }

  drawRoad(heard) {
    const road = element("road");
    const pen = prepared(road);
    this.view = { width: road.clientWidth, height: road.clientHeight, across: this.pixelsPerMAcross() };
    this.drawTracks(pen);
    if (element("everyone").checked) this.drawFlashes(pen);
    for (const { place, cam } of heard) {
      this.drawLink(pen, place, this.centre, cam.state, cam.received);
    }
    for (const [number, place] of this.places) {
      const { length, width, radio } = this.recording.vehicles[number];
      pen.save();
      pen.translate(...this.pixel(place));
      pen.scale(this.pixelsPerM, this.view.across);
      pen.rotate((place.heading * Math.PI) / 180);
      pen.fillStyle = number === this.chosen ? "#009e73" : radio ? "#2b3138" : "#9aa1a9";
      pen.fillRect(-(width || 2) / 2, -(length || 2) / 2, width || 2, length || 2);
      pen.restore();
    }
    for (const { place, cam } of heard) {
      const [x, y] = this.pixel(place);
      pen.fillStyle = STATES[cam.state][1];
      pen.fillText(cam.received ? "●" : "✕", x - 5, y - 1.3 * this.view.across - 2);
    }
    const scaleM = 10 ** Math.floor(Math.log10(200 / this.pixelsPerM));
    pen.fillStyle = "#1b1f24";
    pen.fillRect(12, this.view.height - 12, scaleM * this.pixelsPerM, 2);
    pen.fillText(`${scaleM} m`, 12, this.view.height - 17);
  }

  /** The recording has no map, so the road is where vehicles drive in the seconds around now. */
  drawTracks(pen) {
    const now = Math.max(0, lastAtOrBefore(this.recording.steps, this.timeMs));
    const base = now - (now % 5);
    pen.save();
    pen.translate(...this.pixel({ x: 0, y: 0 }));
    pen.scale(this.pixelsPerM, -this.view.across);
    if (this.tracks?.base !== base) {
      this.tracks = { base, path: new Path2D() };
      let before = new Map();
      for (let step = Math.max(0, base - 60); step <= base + 60; step += 5) {
        const places = this.recording.placesOf(this.recording.steps[step]);
        for (const [number, to] of places) {
          const from = before.get(number);
          if (from && Math.hypot(to.x - from.x, to.y - from.y) < 100) {
            this.tracks.path.moveTo(from.x, from.y);
            this.tracks.path.lineTo(to.x, to.y);
          }
        }
        before = places;
      }
    }
    Object.assign(pen, { strokeStyle: "#dfe2e5", lineWidth: 3.3, lineCap: "round" });
    pen.stroke(this.tracks.path);
    pen.restore();
  }

  drawFlashes(pen) {
    const { frames } = this.recording;
    pen.globalAlpha = 0.3;
    for (let i = lastAtOrBefore(frames, this.timeMs); frames[i]?.timeMs > this.timeMs - FLASH_MS; i--) {
      this.recording.eachLink(frames[i], (sender, receiver, code) => {
        const [from, to] = [this.places.get(sender), this.places.get(receiver)];
        if (from && to) this.drawLink(pen, from, to, code >> 1, code & 1);
      });
    }
    pen.globalAlpha = 1;
  }

  drawLink(pen, from, to, state, received) {
    const [[x0, y0], [x1, y1]] = [this.pixel(from), this.pixel(to)];
    if (x0 < -this.view.width / 4 || x0 > 1.25 * this.view.width) return;
    pen.strokeStyle = STATES[state][1];
    pen.setLineDash(received ? [] : [4, 4]);
    pen.beginPath();
    pen.moveTo(x0, y0);
    pen.lineTo(x1, y1);
    pen.stroke();
  }

  list(heard) {
    element("neighbours").replaceChildren();
    for (const { sender, cam, distanceM } of heard) {
      const row = element("neighbours").insertRow();
      row.dataset.sender = sender;
      row.className = sender === this.sender ? "chosen" : "";
      const age = cam.heardMs === undefined ? "never heard" : `${Math.round(this.timeMs - cam.heardMs)} ms`;
      const cells = [this.recording.vehicles[sender].id, `${distanceM.toFixed(0)} m`, STATES[cam.state][0], cam.received ? "received" : "lost", age];
      for (const text of cells) row.insertCell().textContent = text;
    }
  }

  drawAges() {
    const canvas = element("ages");
    const pen = prepared(canvas);
    const id = (number) => this.recording.vehicles[number]?.id;
    element("pair").textContent = this.sender === undefined ? "No sender in range yet" : `Data age of ${id(this.sender)} at ${id(this.chosen)}`;
    const cams = (this.inbox.get(this.sender) ?? []).filter((cam) => cam.heardMs !== undefined);
    const peakMs = (i) => cams[i].timeMs - cams[Math.max(0, i - 1)].heardMs;
    const topMs = cams.reduce((most, _, i) => Math.max(most, peakMs(i)), 200) * 1.1;
    const x = (timeMs) => 55 + ((canvas.clientWidth - 75) * timeMs) / (this.recording.endMs || 1);
    const y = (ageMs) => (canvas.clientHeight - 22) * (1 - ageMs / topMs);
    pen.beginPath();
    cams.forEach((cam, i) => {
      pen.lineTo(x(cam.timeMs), y(peakMs(i)));
      if (cam.received) pen.lineTo(x(cam.timeMs), y(0));
    });
    pen.strokeStyle = "#0072b2";
    pen.stroke();
    for (const share of [0, 0.25, 0.5, 0.75, 1]) {
      pen.fillText(`${Math.round((share * topMs) / 1.1)} ms`, 3, y((share * topMs) / 1.1) + 4);
      pen.fillText(`${+((share * this.recording.endMs) / 1000).toFixed(1)} s`, x(share * this.recording.endMs) - 12, canvas.clientHeight - 5);
    }
    pen.fillStyle = "#d55e00";
    pen.fillRect(x(this.timeMs), 0, 1.5, y(0));
  }
}

Recording.load(JSON.parse(element("recording").textContent)).then((recording) => {
  window.player = new Player(recording);
});
