// What only a browser can do: files, the clipboard, focus and keys. All state and logic are on the server.
import "./live-report.js";
import { watchKeys } from "./keyboard.js";

const retryMilliseconds = 1000;

/** The size goes first, so that a file past the limit is refused without being sent. */
async function upload(file) {
  const mostBytes = Number(document.body.dataset.mostUploadBytes);
  const query = new URLSearchParams({ name: file.name, size: file.size });
  await fetch(`upload?${query}`, { method: "POST", body: file.size > mostBytes ? "" : file });
}

function watchFiles() {
  const cover = document.getElementById("drop-cover");
  const holdsFiles = (event) => event.dataTransfer?.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (holdsFiles(event)) {
      event.preventDefault();
      cover.hidden = false;
    }
  });
  cover.addEventListener("dragleave", () => (cover.hidden = true));
  document.addEventListener("drop", (event) => {
    if (holdsFiles(event)) {
      event.preventDefault();
      cover.hidden = true;
      upload(event.dataTransfer.files[0]);
    }
  });
}

function chooseFile() {
  const chooser = Object.assign(document.createElement("input"), { type: "file" });
  chooser.addEventListener("change", () => upload(chooser.files[0]));
  chooser.click();
}

/** Several cells of a spreadsheet go to the table as a block. A single one is typed like any text. */
function watchPasting() {
  Blazor.registerCustomEventType("cellspasted", { createEventArgs: (event) => event.detail });
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    const cell = event.target.closest("td");
    const row = cell?.parentElement.dataset.row;
    if (row !== undefined && /[\t\n]/.test(text.trim())) {
      event.preventDefault();
      const detail = { row: Number(row), column: cell.cellIndex, text };
      cell.dispatchEvent(new CustomEvent("cellspasted", { bubbles: true, detail }));
    }
  });
}

function goToLine(number) {
  const box = document.getElementById("text");
  const start = box.value.split("\n", number - 1).reduce((length, line) => length + line.length + 1, 0);
  box.focus({ preventScroll: true });
  box.setSelectionRange(start, start);
  document.querySelector(`.faulty[style$=" ${number}"]`)?.scrollIntoView({ block: "center" });
}

function goToFault() {
  const first = document.querySelector(".inputs :is([aria-invalid=true], .needed, .findings)");
  first?.scrollIntoView({ block: "center" });
  first?.focus();
}

/** Once the server has drawn what a button adds, the cursor goes into it. */
function focusAdded(label) {
  const pane = document.querySelector(".inputs");
  const observer = new MutationObserver(() => {
    const part = pane.querySelector(`.part[aria-label="${CSS.escape(label)}"]`);
    const rows = ":scope > .sideways > table > tbody > [data-row], :scope > .line";
    const lastRow = [...(part?.querySelectorAll(rows) ?? [])].at(-1);
    const control = (lastRow ?? part)?.querySelector("input, select, .add");
    control?.focus();
    control?.select?.();
    observer.disconnect();
  });
  observer.observe(pane, { childList: true, subtree: true });
}

function watchClicks() {
  document.addEventListener("click", ({ target }) => {
    const data = target.closest("button")?.dataset ?? {};
    if ("choosesFile" in data) chooseFile();
    if ("findsFault" in data) goToFault();
    if ("line" in data) goToLine(Number(data.line));
    if ("adds" in data) focusAdded(data.adds);
    for (const menu of document.querySelectorAll(".menu[open]")) {
      menu.open = menu.contains(target) && !target.closest("a");
    }
  });
}

function watchFocus() {
  // A click in a report does not reach this page, but takes its focus.
  addEventListener("blur", () => document.querySelectorAll(".menu[open]").forEach((menu) => (menu.open = false)));
  document.addEventListener("focusin", ({ target }) => {
    const help = document.getElementById("help");
    if (help && target.hasAttribute("aria-description")) {
      help.textContent = target.getAttribute("aria-description");
    }
  });
}

/** The server holds all the work, so coming back is loading the page again. Until then nothing can be typed. */
async function comeBack() {
  const notice = document.getElementById("offline");
  notice.addEventListener("close", () => notice.showModal());
  notice.showModal();
  const isAlive = () => fetch("alive").then((response) => response.ok, () => false);
  do {
    await new Promise((resume) => setTimeout(resume, retryMilliseconds));
  } while (!(await isAlive()));
  location.reload();
}

await Blazor.start({
  ssr: { disableDomPreservation: true },
  circuit: {
    configureSignalR: (connection) => connection.configureLogging("error"),
    reconnectionHandler: { onConnectionDown: comeBack, onConnectionUp() {} },
  },
});
watchFiles();
watchPasting();
watchClicks();
watchFocus();
watchKeys();
