const PICK_PX = 40;

/** Holds the time and the chosen vehicle, and has the page's parts show them. */
class Player {
  constructor(recording) {
    Object.assign(this, { recording, story: new Story(recording), camera: new Camera(element("road")), timeMs: 0, playing: false, inbox: new Map() });
    this.stage = new Stage(element("road"), recording, this.story, this.camera);
    this.timeline = new Timeline(recording, this.story, (mark) => this.goTo(mark));
    this.charts = new Charts(recording, (timeMs) => this.seek(timeMs));
    this.introduce();
    installControls(this);
    this.goTo(this.story.opening);
  }

  introduce() {
    const { vehicles, platoons, endMs, warmupMs, cut, scenery } = this.recording;
    const count = (number, noun) => (number ? `${number} ${noun}${number === 1 ? "" : "s"}` : "");
    const bodies = new Set(vehicles.filter(hasBody).map(({ id }) => id));
    const facts = [count(bodies.size, "vehicle"), count(platoons.length, "platoon"), `${endMs / 1000} s`, warmupMs ? `warm-up of ${warmupMs / 1000} s shaded` : ""];
    element("facts").textContent = facts.filter(Boolean).join(" · ");
    element("status").textContent =
      (cut ? "The replay ends early: the rest would not fit a page. " : "") + (scenery.cut ? "Part of the map is left out: it would not fit a page." : "");
  }

  play(playing) {
    this.playing = playing;
    element("play").textContent = playing ? "Pause" : "Play";
    cancelAnimationFrame(this.nextFrame);
    if (!playing) return;
    if (this.timeMs >= this.recording.endMs) this.timeMs = 0;
    let last = performance.now();
    const advance = (now) => {
      this.seek(this.timeMs + Math.max(0, now - last) * element("speed").value);
      last = now;
      if (this.timeMs < this.recording.endMs) this.nextFrame = requestAnimationFrame(advance);
      else this.play(false);
    };
    this.nextFrame = requestAnimationFrame(advance);
  }

  seek(timeMs) {
    this.timeMs = clamp(timeMs, 0, this.recording.endMs);
    this.show();
  }

  /** To a mark's vehicle and time, or as near to that time as the vehicle is on the road. */
  goTo(mark) {
    this.mark = mark;
    this.wanted = mark.numbers[0] ?? this.wanted;
    const { firstMs = 0, lastMs = Infinity } = this.recording.vehicles[mark.numbers[0]] ?? {};
    this.camera.reset();
    this.seek(mark.kind ? Math.max(mark.timeMs, firstMs) : clamp(mark.timeMs, firstMs, lastMs));
  }

  skipToMark(direction) {
    const { marks } = this.story;
    const mark = direction > 0 ? marks.find(({ timeMs }) => timeMs > this.timeMs) : marks.findLast(({ timeMs }) => timeMs < this.timeMs);
    if (mark) this.goTo(mark);
  }

  choose(number) {
    this.wanted = number;
    this.camera.pan = { x: 0, y: 0 };
    this.show();
  }

  /** Among those on the road, in the order of the list. */
  chooseNext(direction) {
    const present = [...element("vehicle").options].map(({ value }) => Number(value)).filter((number) => this.places.has(number));
    this.choose(present.at((present.indexOf(this.chosen) + direction) % present.length));
  }

  pick(x, y) {
    const pixelsTo = (number) => {
      const [ownX, ownY] = this.camera.pixel(this.places.get(number));
      return Math.hypot(ownX - x, ownY - y);
    };
    const number = lowest(this.places.keys(), pixelsTo);
    if (number !== undefined && pixelsTo(number) < PICK_PX + (this.recording.vehicles[number].length * this.camera.pixelsPerM) / 2) this.choose(number);
  }

  toggleSender(number) {
    this.sender = number === this.sender && this.platoon ? undefined : number;
    this.show();
  }

  zoom(factor) {
    this.camera.zoomBy(factor);
    this.show();
  }

  fit() {
    this.camera.reset();
    this.show();
  }

  /** While the wanted vehicle is off the road, one of its platoon stands in, or else the nearest. */
  follow() {
    const { recording, places } = this;
    const present = [...places.keys()];
    const fellows = recording.vehicles[this.wanted]?.platoon?.numbers ?? [];
    const choices = [[this.wanted], fellows.filter((number) => number === this.chosen), fellows, [this.chosen], present.filter((number) => recording.hasRadio(number)), present];
    const candidates = choices.map((numbers) => numbers.filter((number) => places.has(number))).find((numbers) => numbers.length) ?? [];
    const number = lowest(candidates, (candidate) => distance(places.get(candidate), this.camera.focus));
    if (number === undefined || number === this.chosen) return;
    Object.assign(this, { chosen: number, sender: undefined, inbox: recording.inbox(number) });
    this.platoon = recording.vehicles[number].platoon ?? this.platoon ?? recording.platoons[0];
    element("vehicle").value = number;
  }

  show() {
    const { recording, timeMs } = this;
    this.places = recording.places(timeMs);
    this.follow();
    const { places, chosen, inbox } = this;
    const senders = sendersAt(timeMs, places, chosen, inbox);
    const nearest = nearestSenders(senders, recording.vehicles[chosen]?.platoon);
    if (!this.platoon) this.sender ??= nearest[0]?.number;
    const moment = { timeMs, places, chosen, inbox, senders, nearest, sender: this.sender, platoon: this.platoon };
    this.timeline.show(timeMs);
    listSenders(recording, moment);
    this.charts.draw(moment);
    this.camera.aim(recording, places, chosen);
    this.stage.draw(moment, element("links").value);
    const mark = this.mark.text && this.mark.timeMs === timeMs ? this.mark : this.story.current(timeMs);
    element("caption").textContent = mark?.text ? `${seconds(mark.timeMs)} · ${mark.text}` : "";
    element("caption").style.setProperty("--colour", KINDS[mark?.kind]?.colour ?? SOFT);
  }
}

Recording.load(JSON.parse(element("recording").textContent))
  .then((recording) => (window.player = new Player(recording)))
  .catch((error) => (element("status").textContent = `This browser cannot show the replay: ${error.message}`));
