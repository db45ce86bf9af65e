// Every export, as a download.

import { $, element, request } from "./common.js";

const form = $("export").elements;
let formats = [];

// A field shows only for the forms that heed it.
export function showFields() {
  const [format, depth] = form.file.value.split(" ");
  const heeds = formats.find((each) => each.name === format)?.heeds ?? [];
  const map = depth && form.map.value, isSized = Boolean(depth) || heeds.includes("samples");
  const heeded = {
    width: isSized,
    height: isSized,
    map: Boolean(depth),
    strength: depth ? map === "normal" || map === "occlusion" : heeds.includes("strength"),
    convention: map === "normal" || heeds.includes("convention"),
    tile: format !== "evo",
    controls: heeds.includes("controls"),
  };
  for (const [name, isHeeded] of Object.entries(heeded)) form[name].closest("label").hidden = form[name].disabled = !isHeeded;
}

async function exported(program, name) {
  const [format, depth] = form.file.value.split(" ");
  if (format === "evo") return [new Blob([`${program.trimEnd()}\n`]), `${name}.evo`];
  const [width, height, strength] = ["width", "height", "strength"].map((field) => Number(form[field].value));
  const [map, convention, samples] = [form.map.value, form.convention.value, width * height > 2048 ** 2 ? 1 : 2];
  const asked = { program, format, width, height, strength, convention, samples, tile: form.tile.checked };
  if (depth) {
    const suffix = { color: "", normal: `-normal-${convention}` }[map] ?? `-${map}`;
    return [await (await request("draw", { ...asked, map, depth })).blob(), `${name}${suffix}.${format}`];
  }
  const response = await request("export", { ...asked, name, controls: form.controls.checked });
  return [await response.blob(), response.headers.get("Content-Disposition").split("filename=")[1]];
}

export async function download(program, name) {
  const [blob, file] = await exported(program, name);
  const link = element("a", { href: URL.createObjectURL(blob), download: file });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

$("export").addEventListener("change", showFields);
request("formats").then(async (response) => {
  ({ formats } = await response.json());
  $("formats").append(...formats.map(({ name, title }) => element("option", { value: name, textContent: title })));
  form.file.selectedIndex = 0;
  showFields();
});
