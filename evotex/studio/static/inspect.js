// One texture, large, with its program to edit and a download.

import { breed } from "./breed.js";
import { $, announce, ask, attempt, change, element, events, request, studio } from "./common.js";

const PREVIEW_SIDE = 720;
const form = $("export").elements;
let current = null;
let isDrawing = false;
let isStale = false;
let previewAddress = "";

function settings() {
  const [format, depth] = form.file.value.split(" ");
  const [width, height, strength] = ["width", "height", "strength"].map((name) => Number(form[name].value));
  const { map, convention, tile } = form;
  return { program: $("program").value, width, height, strength, format, depth, map: map.value, convention: convention.value, tile: tile.checked };
}

// At most one picture is on its way, and the latest text is drawn when it has come.
async function redraw() {
  for (const label of document.querySelectorAll(".for-normal")) label.hidden = form.map.value !== "normal";
  isStale = true;
  if (isDrawing) return;
  isDrawing = true;
  while (isStale) {
    isStale = false;
    const asked = settings();
    const shape = Math.min(8, Math.max(1 / 8, asked.width / asked.height || 1));
    const side = asked.tile ? PREVIEW_SIDE / 2 : PREVIEW_SIDE;
    const size = { width: Math.round(side * Math.min(1, shape)), height: Math.round(side / Math.max(1, shape)) };
    try {
      const blob = await (await request("draw", { ...asked, ...size, format: "jpg", depth: 8, samples: asked.tile ? 2 : 1 })).blob();
      URL.revokeObjectURL(previewAddress);
      previewAddress = URL.createObjectURL(blob);
      $("large").style.backgroundImage = `url(${previewAddress})`;
      $("large").style.setProperty("--shape", shape);
      $("large").classList.toggle("tiled", asked.tile);
      showFault(null);
    } catch (fault) {
      if (!isStale) showFault(fault);
    }
  }
  isDrawing = false;
}

function showFault(fault) {
  $("fault").hidden = !fault;
  $("fault").textContent = fault?.line ? `Line ${fault.line}, column ${fault.column}: ${fault.message}` : fault?.message ?? "";
  $("marks").replaceChildren();
  if (!fault?.line) return;
  const text = $("program").value;
  const lines = text.split("\n");
  // The server counts letters, and JavaScript counts halves of some of them.
  const before = [...lines.slice(0, fault.line - 1), [...lines[fault.line - 1]].slice(0, fault.column - 1).join("")].join("\n");
  const word = text.slice(before.length).match(/^([\w.]+|[^\n]?)/)[0];
  $("marks").append(before, element("mark", {}, word || " "), `${text.slice(before.length + word.length)}\n`);
  $("marks").scrollTop = $("program").scrollTop;
  $("fault").onclick = () => {
    $("program").focus();
    $("program").setSelectionRange(before.length, before.length + word.length);
  };
}

export const open = (id) =>
  attempt(async () => {
    $("program").value = (await ask(`texture/${id}`)).program;
    $("inspect-keep").textContent = studio.state.kept.includes((current = id)) ? "Kept" : "Keep";
    redraw();
  });

async function adopt() {
  current = (await ask("adopt", { program: $("program").value, parent: current })).id;
  return current;
}

$("program").oninput = () => {
  $("marks").replaceChildren();
  $("inspect-keep").textContent = "Keep";
  redraw();
};
$("program").onscroll = () => ($("marks").scrollTop = $("program").scrollTop);
$("export").onchange = redraw;
$("inspect-keep").onclick = () =>
  attempt(async () => {
    await change("keep", { id: await adopt(), kept: true });
    $("inspect-keep").textContent = "Kept";
  });
$("inspect-breed").onclick = async () => {
  let id;
  await attempt(async () => (id = await adopt()));
  if (id === undefined) return;
  breed([id]);
  announce("view", "breed");
};
$("export").onsubmit = (event) => {
  event.preventDefault();
  attempt(async () => {
    const asked = settings();
    const blob = await (await request("draw", { ...asked, samples: asked.width * asked.height > 2048 ** 2 ? 1 : 2 })).blob();
    const map = { color: "", height: "-height", normal: `-normal-${asked.convention}` }[asked.map];
    const link = element("a", { href: URL.createObjectURL(blob), download: `texture-${current}${map}.${asked.format}` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  });
};
events.addEventListener("inspect", ({ detail }) => {
  current = detail;
  open(detail);
  announce("view", "inspect");
});

export const enter = () => current === null && open(studio.focused ?? studio.state.grid[0]);
export const keys = {};
