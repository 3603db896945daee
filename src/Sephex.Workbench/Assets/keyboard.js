// Shortcuts, and moving through a table as in a spreadsheet.

/** A button names its letter in data-shortcut. The browser's own undo would fight with the workbench's. */
function pressShortcut(event) {
  const letter = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const key = letter === "z" && event.shiftKey ? "y" : letter;
  const button = document.querySelector(`[data-shortcut="${CSS.escape(key)}"]`);
  const isOwnUndo = "zy".includes(key) && event.target.matches(".results input:not([type=range]), [type=search]");
  if (button && !isOwnUndo) {
    event.preventDefault();

    // A name counts when its cell is left.
    if (event.target.matches("input.name")) {
      event.target.blur();
      event.target.focus();
    }

    button.click();
  }
}

function moveInTable(event) {
  const step = { ArrowDown: 1, Enter: event.shiftKey ? -1 : 1, ArrowUp: -1 }[event.key];
  const cell = event.target.closest("td");
  const row = cell?.parentElement;
  const hasOwnArrows = event.target.matches("select, [list]") && event.key !== "Enter";
  if (step && row?.dataset.row !== undefined && event.target.matches("input, select") && !hasOwnArrows) {
    event.preventDefault();
    const next = row.parentElement.querySelector(`:scope > [data-row="${Number(row.dataset.row) + step}"]`);
    const control = next?.cells[cell.cellIndex].querySelector("input, select");
    if (!control) {
      event.target.blur();
    }

    (control ?? event.target).focus();
    control?.select?.();
  }
}

function closeMenu(event) {
  const menu = event.target.closest(".menu[open]");
  if (menu) {
    menu.open = false;
    menu.firstElementChild.focus();
  }
}

export function watchKeys() {
  document.addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && !event.altKey) {
      pressShortcut(event);
    } else if (event.key === "Escape") {
      closeMenu(event);
    } else if (event.key) {
      moveInTable(event);
    }
  });
}
