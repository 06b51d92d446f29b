// The table editor: moves, types and pastes as a spreadsheet does.
import { readBlock, writeBlock } from "./clipboard.js";
import { h } from "./dom.js";
import { cellName, GridView } from "./grid-view.js";
import { Table } from "./table.js";

const STEPS = {
  ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
  PageUp: [-15, 0], PageDown: [15, 0], Home: [0, -1e6], End: [0, 1e6],
};
const within = (value, size) => Math.max(0, Math.min(value, size - 1));

export class GridEditor {
  #input = null;

  constructor(draft, onChange) {
    Object.assign(this, { draft, onChange, table: new Table(draft.content) });
    this.view = new GridView(this.table, draft.path, draft.locked);
    this.element = h("div", { class: "pane" }, !draft.locked && this.#toolbar(), this.view.element);
    const { grid } = this.view;
    grid.addEventListener("keydown", (event) => this.#onKey(event));
    grid.addEventListener("mousedown", (event) => this.#onPoint(event, event.shiftKey));
    grid.addEventListener("mouseover", (event) => {
      if (event.buttons === 1 && !this.#input && this.hasFocus) this.#onPoint(event, true);
    });
    grid.addEventListener("dblclick", (event) => event.target.matches("td") && this.#edit());
    this.view.draw();
    this.#select(draft.content.header + 1, 0);
  }

  get hasFocus() {
    return this.view.grid.contains(document.activeElement);
  }

  get place() {
    return { line: this.at[0] + 1, column: this.at[1] };
  }

  goTo({ line, column = this.at[1] }, focus = true) {
    this.#select(line - 1, column);
    if (focus) this.#focus();
  }

  mark(remarks) {
    this.view.mark(remarks);
  }

  /** Browsers send copy, cut and paste to the document, not to the cell in focus. */
  onClipboard(event) {
    if (!this.hasFocus) return;
    const { top, left, bottom, right } = this.#range;
    if (event.type === "paste") {
      const text = event.clipboardData.getData("text/plain");
      if (!text || (this.#input && !/[\t\r\n]/.test(text))) return;
      const block = readBlock(text);
      if (block.flat().length === 1) this.#fill(block[0][0]);
      else this.#change(() => this.table.paste(top, left, block), [top, left]);
    } else {
      if (this.#input) return;
      const block = this.table.grid.rows.slice(top, bottom + 1).map(({ cells }) => cells.slice(left, right + 1));
      event.clipboardData.setData("text/plain", writeBlock(block));
      if (event.type === "cut") this.#fill("");
    }
    event.preventDefault();
  }

  get #range() {
    const [[row, column], [fromRow, fromColumn]] = [this.at, this.anchor];
    return {
      top: Math.min(row, fromRow), bottom: Math.max(row, fromRow),
      left: Math.min(column, fromColumn), right: Math.max(column, fromColumn),
    };
  }

  #toolbar() {
    const { table } = this;
    const actions = {
      "Add row": () => this.#addRow(),
      "Delete row": ({ top, bottom }) => this.#change(() => table.deleteRows(top, bottom), [top, this.at[1]]),
      "Add column": ({ right }) => {
        this.#change(() => table.insertColumn(right + 1), [table.grid.header, right + 1]);
        this.#edit();
      },
      "Delete column": ({ left, right }) => this.#change(() => table.deleteColumns(left, right), [this.at[0], left]),
      Undo: () => this.#retrace("undo"),
      Redo: () => this.#retrace("redo"),
    };
    const buttons = Object.entries(actions).map(([label, act]) => h("button", { onclick: () => act(this.#range) }, label));
    return h("div", { class: "bar tools" }, buttons, h("p", {}, "F2 edits, Ctrl+V pastes a block"));
  }

  #addRow() {
    const below = this.#range.bottom + 1;
    this.#change(() => this.table.insertRow(below), [below, 0]);
  }

  #fill(text) {
    const { top, left, bottom, right } = this.#range;
    const block = Array(bottom - top + 1).fill(Array(right - left + 1).fill(text));
    this.#change(() => this.table.paste(top, left, block));
  }

  #change(edit, to = this.at) {
    if (this.draft.locked) return;
    this.#finish();
    this.table.checkpoint();
    edit();
    this.#redraw(to);
  }

  #retrace(direction) {
    this.#finish();
    this.table[direction]();
    this.#redraw(this.at);
  }

  #redraw(to) {
    this.view.draw();
    this.#select(...to);
    this.#focus();
    this.onChange();
  }

  #select(row, column, extend = false) {
    this.#finish();
    this.at = [within(row, this.table.height), within(column, this.table.width)];
    if (!extend) this.anchor = this.at;
    this.view.select(this.at, this.#range);
  }

  #focus() {
    this.view.active.focus({ preventScroll: true });
    this.view.reveal();
  }

  #onPoint(event, extend) {
    const position = this.view.positionOf(event.target);
    if (!position || event.target === this.#input) return;
    event.preventDefault();
    const [row, column] = position;
    if (column < 0) this.anchor = [extend ? this.anchor[0] : row, this.table.width - 1];
    this.#select(row, column, extend || column < 0);
    // No scrolling here: it would move another cell under the pointer, and select that too.
    this.view.active.focus({ preventScroll: true });
  }

  #onKey(event) {
    const { key, shiftKey } = event;
    // AltGr, which types [ and ] on many keyboards, arrives as Ctrl with Alt.
    const command = (event.ctrlKey && !event.altKey) || event.metaKey;
    const [row, column] = this.at;
    const move = (down, across, extend) => {
      this.#select(row + down, column + across, extend);
      this.#focus();
    };
    const direction = shiftKey ? -1 : 1;
    const typing = Boolean(this.#input);
    if (event.isComposing) return;
    if (key === "Enter" && command) this.#addRow();
    else if (key === "Enter" && typing) move(direction, 0);
    else if (key === "Tab") {
      // At the row's end Tab leaves the grid, so that the keyboard is never trapped.
      if (!typing && within(column + direction, this.table.width) === column) return;
      move(0, direction);
    } else if (key === "Escape" && typing) {
      this.table.set(row, column, this.before);
      move(0, 0);
    } else if (key in STEPS && (!typing || (this.replacing && key.startsWith("Arrow") && !shiftKey))) {
      const [down, across] = STEPS[key].map((step) => step * (command ? 1e6 : 1));
      move(command && (key === "Home" || key === "End") ? across : down, across, shiftKey);
    } else if (typing) return;
    else if (key === "Enter" || key === "F2") this.#edit();
    else if (key === "Delete" || key === "Backspace") this.#fill("");
    else if (command && key.toLowerCase() === "z") this.#retrace(shiftKey ? "redo" : "undo");
    else if (command && key === "y") this.#retrace("redo");
    else if (command && key === "a") {
      this.anchor = [0, 0];
      move(Infinity, Infinity, true);
    } else {
      // The browser goes on to type the key into the input that now has the focus.
      if (!command && (key.length === 1 || key === "Dead" || key === "Process")) this.#edit("");
      return;
    }
    event.preventDefault();
  }

  /** Each keystroke reaches the draft, so that no text is lost to a save or a closed tab. */
  #edit(start) {
    if (this.draft.locked || this.#input) return;
    const [row, column] = this.at;
    this.#select(row, column);
    this.table.checkpoint();
    this.before = this.table.get(row, column);
    this.replacing = start !== undefined;
    const input = h("textarea", { "aria-label": `Cell ${cellName(row, column)}`, rows: 1, spellcheck: "false" });
    input.value = start ?? this.before;
    input.addEventListener("input", () => {
      this.table.set(row, column, input.value.trim());
      this.onChange();
    });
    input.addEventListener("blur", () => document.hasFocus() && this.#finish());
    this.view.active.append((this.#input = input));
    input.focus();
  }

  #finish() {
    const input = this.#input;
    if (!input) return;
    this.#input = null;
    input.blur();
    this.view.drawCell(...this.at);
    this.onChange();
  }
}
