const INK = "#1f2933";
const SOFT = "#5b6673";
const LINK_STATES = [["LoS", "#0072b2"], ["OLoS", "#d55e00"], ["NLoS", "#8e3b8e"]];
/** From the leader back. */
const MEMBER_SCALE = [[45, 32, 105], [44, 100, 160], [26, 152, 138], [122, 184, 52]];

const element = (id) => document.getElementById(id);
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
const seconds = (timeMs) => `${(timeMs / 1000).toFixed(2)} s`;

/** Strings among the children become text, never markup. */
function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function legendKey(text, colour, line = "solid") {
  return make("span", { className: "key", style: `--colour: ${colour}; --line: ${line}` }, text);
}

function memberColour({ numbers }, number) {
  const along = (numbers.indexOf(number) / Math.max(1, numbers.length - 1)) * (MEMBER_SCALE.length - 1);
  const [from, to] = [MEMBER_SCALE[Math.floor(along)], MEMBER_SCALE[Math.ceil(along)]];
  return `rgb(${from.map((value, i) => Math.round(value + (along % 1) * (to[i] - value)))})`;
}

/** The least of 1, 2, 5, 10, 20… that is not below the value. */
function roundStep(value) {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * [1, 2, 5, 10].find((factor) => factor * decade >= value * 0.9999);
}

/** Clears the canvas, and returns a pen that draws in CSS pixels. */
function freshPen(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(pen, { font: "12px system-ui, sans-serif", textBaseline: "middle", lineJoin: "round" });
}

function strokeLine(pen, x0, y0, x1, y1) {
  pen.beginPath();
  pen.moveTo(x0, y0);
  pen.lineTo(x1, y1);
  pen.stroke();
}
