const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 5, 10, 30];
const ZOOM_STEP = 1.3;

/** What the keys do: the words shown, and for each key its label, its names in an event and its action. */
function keyBindings(player) {
  const skip = (sign) => (event) => player.seek(player.timeMs + sign * (event.shiftKey ? 100 : 1000));
  const turn = (id, by) => () => {
    const list = element(id);
    list.selectedIndex = clamp(list.selectedIndex + by, 0, list.length - 1);
    list.dispatchEvent(new Event("change"));
  };
  return [
    ["play, pause", ["Space", [" "], () => player.play(!player.playing)]],
    ["1 s; Shift 0.1 s", ["←", ["ArrowLeft"], skip(-1)], ["→", ["ArrowRight"], skip(1)]],
    ["previous, next mark", ["P", ["p", "P"], () => player.skipToMark(-1)], ["N", ["n", "N"], () => player.skipToMark(1)]],
    ["start, end", ["Home", ["Home"], () => player.seek(0)], ["End", ["End"], () => player.seek(Infinity)]],
    ["slower, faster", ["S", ["s", "S"], turn("speed", -1)], ["F", ["f", "F"], turn("speed", 1)]],
    ["vehicle", ["J", ["j", "J"], () => player.chooseNext(-1)], ["K", ["k", "K"], () => player.chooseNext(1)]],
    ["zoom, fit", ["−", ["-"], () => player.zoom(1 / ZOOM_STEP)], ["+", ["+", "="], () => player.zoom(ZOOM_STEP)], ["0", ["0"], () => player.fit()]],
  ];
}

function listenToKeys(player) {
  const bindings = keyBindings(player);
  element("keys").append(...bindings.map(([words, ...keys]) => make("span", {}, ...keys.map(([label]) => make("kbd", {}, label)), words)));
  window.onkeydown = (event) => {
    const action = bindings.flatMap(([, ...keys]) => keys).find(([, names]) => names.includes(event.key))?.[2];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action(event);
  };
}

/** One pointer pans or picks, and two zoom. */
function listenToPointers(player, road) {
  const pointers = new Map();
  let draggedPx = 0;
  road.onwheel = (event) => {
    event.preventDefault();
    player.zoom(ZOOM_STEP ** clamp(-event.deltaY / 100, -1, 1));
  };
  road.onpointerdown = ({ pointerId, x, y }) => {
    road.setPointerCapture(pointerId);
    pointers.set(pointerId, { x, y });
    draggedPx = 0;
  };
  road.onpointerup = road.onpointercancel = ({ pointerId }) => pointers.delete(pointerId);
  road.onpointermove = ({ pointerId, x, y }) => {
    const last = pointers.get(pointerId);
    if (!last) return;
    const other = [...pointers.values()].find((pointer) => pointer !== last);
    if (other) player.camera.zoomBy(distance({ x, y }, other) / (distance(last, other) || 1));
    else player.camera.panBy(x - last.x, y - last.y);
    draggedPx += distance({ x, y }, last);
    pointers.set(pointerId, { x, y });
    player.show();
  };
  road.onclick = (event) => draggedPx > 4 || player.pick(event.offsetX, event.offsetY);
}

function installControls(player) {
  element("speed").append(...SPEEDS.map((speed) => new Option(`${speed}×`, speed, false, speed === 1)));
  const stays = [...player.recording.vehicles.entries()].filter(([, { firstMs }]) => firstMs !== undefined);
  for (const [number, { id }] of stays.sort(([, a], [, b]) => !a.platoon - !b.platoon)) element("vehicle").append(new Option(id, number));
  element("link-keys").append(...LINK_STATES.map((state) => legendKey(...state)), legendKey("lost", SOFT, "dotted"));
  element("time").oninput = (event) => player.seek(Number(event.target.value));
  element("vehicle").onchange = (event) => player.goTo({ timeMs: player.timeMs, numbers: [Number(event.target.value)] });
  element("links").onchange = window.onresize = () => player.show();
  element("play").onclick = () => player.play(!player.playing);
  element("zoom-in").onclick = () => player.zoom(ZOOM_STEP);
  element("zoom-out").onclick = () => player.zoom(1 / ZOOM_STEP);
  element("fit").onclick = () => player.fit();
  // On press, since playback replaces the rows before a click can finish.
  element("neighbours").onpointerdown = (event) => player.toggleSender(Number(event.target.closest("tr").dataset.sender));
  listenToPointers(player, element("road"));
  listenToKeys(player);
}
