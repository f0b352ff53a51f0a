/** Marks of a kind that begin within this share of the run are one button, since they could not be told apart. */
const MARK_RESOLUTION = 1 / 250;

/** The slider, a lane for each kind of mark, and the cursor that runs across them and the charts. */
class Timeline {
  constructor(recording, story, goTo) {
    this.endMs = recording.endMs;
    element("time").max = this.endMs;
    element("warmup").style.width = this.percent(recording.warmupMs);
    for (const [kind, { title, colour }] of Object.entries(KINDS)) {
      const groups = this.grouped(story.marks.filter((mark) => mark.kind === kind));
      const lane = make("div", { className: "lane", style: `--colour: ${colour}` }, ...groups.map((group) => this.button(group, goTo)));
      if (groups.length) element("marks").append(make("div", { className: `row ${kind}` }, make("span", {}, title), lane));
    }
  }

  percent(timeMs) {
    return `${100 * Math.min(1, timeMs / (this.endMs || 1))}%`;
  }

  grouped(marks) {
    const groups = [];
    for (const mark of marks) {
      if (mark.timeMs - groups.at(-1)?.[0].timeMs <= MARK_RESOLUTION * this.endMs) groups.at(-1).push(mark);
      else groups.push([mark]);
    }
    return groups;
  }

  button(group, goTo) {
    const [first] = group;
    const untilMs = group.reduce((most, mark) => Math.max(most, mark.timeMs + lengthMs(mark)), 0);
    const title = `${seconds(first.timeMs)}: ${first.text}${group.length > 1 ? `, and ${group.length - 1} more` : ""}`;
    const style = `left: ${this.percent(first.timeMs)}; width: ${this.percent(Math.min(untilMs, this.endMs) - first.timeMs)}`;
    return make("button", { className: "mark", title, ariaLabel: title, style, onclick: () => goTo(first) });
  }

  show(timeMs) {
    element("time").value = timeMs;
    element("clock").textContent = seconds(timeMs);
    element("cursor").style.left = this.percent(timeMs);
  }
}
