/** A CAM stands for its link this long: they come at least once a second. */
const LINK_SHOWN_MS = 1100;
const MOST_NEAREST = 7;

/** Those whose CAMs have been offered to the chosen vehicle by now, the nearest first. */
function sendersAt(timeMs, places, chosen, inbox) {
  const senders = [];
  for (const [number, { cams, arrivals }] of places.has(chosen) ? inbox : []) {
    const [cam, arrival, place] = [latest(cams, timeMs), latest(arrivals, timeMs), places.get(number)];
    if (place && (cam || arrival)) {
      const isRecent = timeMs - cam?.timeMs < LINK_SHOWN_MS;
      senders.push({ number, place, arrival, cam: isRecent ? cam : undefined, distanceM: distance(place, places.get(chosen)) });
    }
  }
  return senders.sort((a, b) => a.distanceM - b.distanceM);
}

/** For a member its leader and its nearest fellows, and for any other vehicle simply the nearest. */
function nearestSenders(senders, platoon) {
  const fellows = senders.filter(({ number }) => platoon?.numbers.includes(number));
  const leader = fellows.slice(MOST_NEAREST).filter(({ number }) => number === platoon.numbers[0]);
  return [...(fellows.length ? fellows : senders).slice(0, MOST_NEAREST - leader.length), ...leader];
}

function fateOf({ cam, arrival }) {
  if (!cam) return "–";
  if (cam.received) return "received";
  return arrival?.relayed && arrival.timeMs >= cam.timeMs ? "relayed" : "lost";
}

function listSenders(recording, { timeMs, chosen, sender, nearest, places }) {
  element("receiver").textContent = places.has(chosen) ? `CAMs at ${recording.vehicles[chosen].id}` : "CAMs";
  const rows = nearest.map((entry) => {
    const ageMs = Math.round(timeMs - entry.arrival?.timeMs);
    const age = !entry.arrival ? "never heard" : ageMs < 1000 ? `${ageMs} ms` : seconds(ageMs);
    const cells = [recording.vehicles[entry.number].id, `${entry.distanceM.toFixed(0)} m`, LINK_STATES[entry.cam?.state]?.[0] ?? "–", fateOf(entry), age];
    const row = make("tr", { className: entry.number === sender ? "chosen" : "" }, ...cells.map((text) => make("td", {}, text)));
    row.cells[3].className = fateOf(entry) === "lost" ? "lost" : "";
    row.dataset.sender = entry.number;
    return row;
  });
  element("neighbours").replaceChildren(...rows);
  const reasons = [
    [!places.has(chosen), "No vehicle is on the road."],
    [!recording.frames.length && !recording.arrivals.length, "No CAM comes within range of a radio in this run."],
    [places.has(chosen) && !recording.hasRadio(chosen), "This vehicle has no radio."],
    [!rows.length, "No sender has been in range yet."],
  ];
  element("no-senders").textContent = reasons.find(([holds]) => holds)?.[1] ?? "";
}
