"use strict";

// Linked marking. An item's first key is its own; the others are those of what it belongs to.
const items = new Map();
for (const element of document.querySelectorAll("[data-key]")) {
  for (const key of element.dataset.key.split(" ")) {
    items.set(key, items.get(key) ?? []);
    items.get(key).push(element);
  }
}

let marked = [];
let pinned = null;
const keyOf = (target) => target.closest?.("[data-key]")?.dataset.key.split(" ")[0] ?? null;
function mark(key) {
  marked.forEach((element) => element.classList.remove("marked"));
  marked = items.get(key ?? pinned) ?? [];
  marked.forEach((element) => element.classList.add("marked"));
}

// Pinning keeps a mark while the reader scrolls, and brings the item into view in every drawing.
function pin(key, source) {
  pinned = key === pinned ? null : key;
  mark(null);
  for (const viewport of pinned ? document.querySelectorAll(".viewport") : []) {
    const found = viewport.contains(source) ? null : viewport.querySelector(".main .marked");
    if (found) {
      const [box, frame] = [found.getBoundingClientRect(), viewport.getBoundingClientRect()];
      viewport.scrollBy(box.left - frame.left - frame.width / 2, box.top - frame.top - frame.height / 3);
    }
  }
}

document.addEventListener("pointerover", (event) => mark(keyOf(event.target)));
document.addEventListener("focusin", (event) => mark(keyOf(event.target)));
document.addEventListener("click", (event) => keyOf(event.target) && pin(keyOf(event.target), event.target));

// Each table is one stop for the Tab key, and the arrow keys move within it.
for (const body of document.querySelectorAll("tbody")) {
  body.querySelectorAll("tr[data-key]").forEach((row, index) => (row.tabIndex = index === 0 ? 0 : -1));
}
document.addEventListener("keydown", (event) => {
  const row = event.target.closest?.("tr[data-key]");
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (next) {
    event.preventDefault();
    next.focus();
  } else if (event.key === "Escape" || (row && event.key === "Enter")) {
    pin(event.key === "Enter" ? keyOf(row) : null, event.target);
  }
});

// A drawing opens whole, as wide as the page at most. Once the reader zooms, it pans within a frame.
const zoomStep = 1.25;
const largestOpeningScale = 1.1;
const largestScale = 4;
const smallestReadableScale = 0.7;
const wheelPerStep = 300;
const frameWidth = 3;

function saveAsSvg(figure) {
  const { name, width, height } = figure.dataset;
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const attributes = { width, height, viewBox: `0 0 ${width} ${height}`, style: "background: #fff" };
  Object.entries(attributes).forEach(([attribute, value]) => svg.setAttribute(attribute, value));

  const style = document.createElementNS(svg.namespaceURI, "style");
  style.textContent = document.getElementById("drawing-style").textContent;
  const groups = [...figure.querySelectorAll(".viewport svg > g")];
  svg.append(style, ...groups.map((group) => group.cloneNode(true)));

  const file = new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: `${name}.svg` }).click();
}

function addZooming(figure) {
  const viewport = figure.querySelector(".viewport");
  const hint = document.createElement("span");
  const fittingScale = () => Math.min(largestOpeningScale, (figure.clientWidth - frameWidth) / figure.dataset.width);
  let scale = 1;

  function resize(next) {
    scale = next;
    figure.style.setProperty("--width", `${figure.dataset.width * scale}px`);
    figure.style.setProperty("--frozen", `${figure.dataset.frozen * scale}px`);
    hint.textContent = scale < smallestReadableScale ? "Double-click a part to read it." : "";
  }

  function fit() {
    viewport.classList.remove("zoomed");
    resize(fittingScale());
  }

  // The point at x and y in the frame stays where it is, or comes to the middle if the frame has shrunk past it.
  function zoom(wanted, x = viewport.clientWidth / 2, y = Math.min(viewport.clientHeight, innerHeight) / 2) {
    const left = (viewport.scrollLeft + x) / scale;
    const top = (viewport.scrollTop + y) / scale;
    viewport.classList.add("zoomed");
    resize(Math.min(largestScale, Math.max(fittingScale() / 2, wanted)));
    const keptY = y < viewport.clientHeight ? y : viewport.clientHeight / 2;
    viewport.scrollTo(left * scale - x, top * scale - keptY);
    viewport.scrollIntoView({ block: "nearest" });
  }

  function zoomAt(pointer, wanted) {
    const frame = viewport.getBoundingClientRect();
    zoom(wanted, pointer.clientX - frame.left, pointer.clientY - frame.top);
  }

  const actions = [
    { title: "Zoom in", keys: ["+", "="], act: () => zoom(scale * zoomStep) },
    { title: "Zoom out", keys: ["-"], act: () => zoom(scale / zoomStep) },
    { title: "Fit", keys: ["0"], act: fit },
    { title: "Actual size", keys: ["1"], act: () => zoom(1, 0, 0) },
    { title: "Save as SVG", keys: [], act: () => saveAsSvg(figure) },
  ];
  const tools = Object.assign(document.createElement("div"), { className: "tools" });
  for (const { title, act } of actions) {
    tools.append(Object.assign(document.createElement("button"), { type: "button", textContent: title, onclick: act }));
  }
  tools.append(hint);
  viewport.before(tools);

  const keepFitting = () => viewport.classList.contains("zoomed") || fit();
  new ResizeObserver(() => requestAnimationFrame(keepFitting)).observe(figure);
  viewport.addEventListener("dblclick", (event) => (scale < 1 ? zoomAt(event, 1) : fit()));
  viewport.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey) {
      actions.find(({ keys }) => keys.includes(event.key))?.act();
    }
  });
  viewport.addEventListener("pointermove", (event) => {
    if (event.buttons === 1 && event.pointerType === "mouse") {
      viewport.scrollBy(-event.movementX, -event.movementY);
    }
  });
  const onWheel = (event) => {
    if (event.ctrlKey) {
      event.preventDefault();
      zoomAt(event, scale * Math.exp(-event.deltaY / wheelPerStep));
    }
  };
  viewport.addEventListener("wheel", onWheel, { passive: false });
}

document.querySelectorAll("figure").forEach(addZooming);
