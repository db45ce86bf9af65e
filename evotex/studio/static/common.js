// The state that the views share, and talking to the server.

export const $ = (id) => document.getElementById(id);
export const studio = { state: null, favourites: new Set(), focused: null };
export const events = new EventTarget();
export const announce = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const picture = (id) => element("img", { src: `/picture/${id}`, alt: "", draggable: false });

export async function request(route, body) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${route}`, body && post).catch(() => {
    throw new Error("The studio has closed. Start it again, and reload this page.");
  });
  if (response.ok) return response;
  const fault = await response.json().catch(() => ({ error: response.statusText }));
  throw Object.assign(new Error(fault.error), fault);
}

export const ask = async (route, body) => (await request(route, body)).json();

let queue = Promise.resolve();
let waiting = 0;
export const isBusy = () => waiting > 0;

// Jobs run one at a time, so that answers cannot arrive out of order.
export function attempt(job) {
  document.body.classList.toggle("busy", ++waiting > 0);
  $("notice").hidden = true;
  queue = queue
    .then(job)
    .catch((error) => Object.assign($("notice"), { textContent: error.message, hidden: false }))
    .finally(() => document.body.classList.toggle("busy", --waiting > 0));
  return queue;
}

export async function change(route, body) {
  studio.state = await ask(route, body);
  announce("state");
}

export const toggleKept = (id) => attempt(() => change("keep", { id, kept: !studio.state.kept.includes(id) }));

export function toggleFavourite(id) {
  studio.favourites.delete(id) || studio.favourites.add(id);
  announce("state");
}

function card(id, onClick) {
  const button = (className, title, onclick, content) =>
    element("button", { className, title, ariaLabel: title, onclick, tabIndex: className === "face" ? 0 : -1 }, content);
  const face = button("face", `Texture ${id}`, () => onClick(id), picture(id));
  face.onfocus = () => announce("focus", (studio.focused = id));
  const made = element("div", { className: "card" }, face,
    button("tool look", "Inspect", () => announce("inspect", id), "✎"),
    button("tool star", "Keep", () => toggleKept(id), "★"));
  made.dataset.id = id;
  return made;
}

// Cards that stay are left alone, which keeps their pictures and the keyboard's place.
export function showCards(holder, ids, onClick = toggleFavourite) {
  const focusedAt = [...holder.children].findIndex((each) => each.contains(document.activeElement));
  const old = new Map([...holder.children].map((each) => [Number(each.dataset.id), each]));
  const cards = ids.map((id) => old.get(id) ?? card(id, onClick));
  if (cards.length !== old.size || cards.some((each, index) => each !== holder.children[index])) {
    holder.replaceChildren(...cards);
    cards[focusedAt]?.firstChild.focus();
  }
  cards.forEach((each, index) => {
    const isPicked = onClick === toggleFavourite && studio.favourites.has(ids[index]);
    each.classList.toggle("picked", isPicked);
    each.classList.toggle("kept", studio.state.kept.includes(ids[index]));
    each.firstChild.ariaPressed = isPicked;
  });
}
