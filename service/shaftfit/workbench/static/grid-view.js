// Draws a table, its selection and its problems. It changes nothing.
import { fill, h } from "./dom.js";

const letters = (at) => (at < 26 ? "" : letters(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));
export const cellName = (row, column) => `${letters(column)}${row + 1}`;

export class GridView {
  #cells = [];
  #remarks = [];
  #selected = [];
  #note = h("div", { class: "note", id: "note" });

  constructor(table, label, locked) {
    this.table = table;
    this.opened = structuredClone(table.grid.rows);
    this.grid = h("table", { role: "grid", "aria-label": label, "aria-multiselectable": "true" });
    if (locked) this.grid.setAttribute("aria-readonly", "true");
    this.element = h("div", { class: "sheet" }, this.grid);
  }

  cell(row, column) {
    return this.#cells[row][column];
  }

  /** The row and column of an element in the grid. A row's number is column -1. */
  positionOf(element) {
    const cell = element.closest("tbody > tr > *");
    return cell && [cell.parentElement.sectionRowIndex, cell.cellIndex - 1];
  }

  draw() {
    const { rows, columns, header } = this.table.grid;
    const numeric = rows[header].cells.map((name) => /[\])]$/.test(name) && !/yes\/no/i.test(name));
    this.#cells = rows.map((_, row) =>
      columns.map((_, column) => h("td", { class: numeric[column] && row >= header && "figure", tabindex: -1 })),
    );
    const lines = this.#cells.map((cells, row) => {
      cells.forEach((_, column) => this.drawCell(row, column));
      const kind = row === header ? "header" : row < header && "title";
      return h("tr", { class: kind }, h("th", { scope: "row" }, `${row + 1}`), cells);
    });
    const heads = columns.map((_, at) => h("th", { scope: "col" }, letters(at)));
    const corner = h("th", { scope: "col" }, h("span", { class: "unseen" }, "Row"));
    fill(this.grid, h("thead", {}, h("tr", {}, corner, heads)), h("tbody", {}, lines));
    this.mark(this.#remarks);
  }

  drawCell(row, column) {
    const { rows, columns, header } = this.table.grid;
    const [cell, text] = [this.cell(row, column), this.table.get(row, column)];
    const before = this.opened[rows[row].origin]?.cells[row < header ? column : columns[column]] ?? "";
    cell.textContent = text;
    cell.classList.toggle("changed", text !== before);
    cell.title = text === before ? "" : `Was ${before || "empty"}`;
  }

  select([row, column], { top, left, bottom, right }) {
    for (const cell of this.#selected) {
      cell.removeAttribute("aria-selected");
      cell.removeAttribute("aria-describedby");
      cell.tabIndex = -1;
    }
    this.#selected = this.#cells.slice(top, bottom + 1).flatMap((cells) => cells.slice(left, right + 1));
    for (const cell of this.#selected) cell.setAttribute("aria-selected", "true");
    this.active = this.cell(row, column);
    this.active.tabIndex = 0;
    this.#explain();
  }

  /** Scroll the active cell clear of the first column, which stays in view. */
  reveal() {
    const first = this.cell(0, 0);
    if (this.active.cellIndex === first.cellIndex) this.element.scrollLeft = 0;
    this.element.style.scrollPaddingLeft = `${first.offsetWidth + first.previousSibling.offsetWidth}px`;
    this.active.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** Mark each row that has a problem, and the cells that its message names. */
  mark(remarks) {
    this.#remarks = remarks;
    const { rows, header } = this.table.grid;
    const names = rows[header].cells.map((name) => name.replace(/[[(].*/, "").trim().toLowerCase().replace(/\W+/g, "_"));
    this.#cells.forEach((cells, row) => {
      const messages = this.#messages(row).join("\n");
      const words = new Set(messages.match(/\w+/g));
      cells[0].parentElement.classList.toggle("faulty", Boolean(messages));
      cells[0].previousSibling.title = messages;
      cells.forEach((cell, column) => {
        if (words.has(names[column])) cell.setAttribute("aria-invalid", "true");
        else cell.removeAttribute("aria-invalid");
      });
    });
    this.#explain();
  }

  #messages(row) {
    return this.#remarks.filter(({ line }) => line === row + 1).map(({ message }) => message);
  }

  /** Show the problems of the active row under it, or else those of the row just left. */
  #explain() {
    this.#note.remove();
    if (!this.active || !this.grid.contains(this.active)) return;
    const [active] = this.positionOf(this.active);
    const row = [active, active - 1].find((at) => this.#messages(at).length);
    if (row === undefined) return;
    const shown = this.#messages(row).map((message) => h("p", {}, h("b", {}, `Row ${row + 1} `), message));
    this.element.append(fill(this.#note, shown));
    this.active.setAttribute("aria-describedby", this.#note.id);
    const { offsetTop, offsetHeight, offsetLeft } = this.active;
    const rightmost = this.element.scrollLeft + this.element.clientWidth - this.#note.offsetWidth - 12;
    this.#note.style.top = `${offsetTop + offsetHeight + 4}px`;
    this.#note.style.left = `${Math.max(0, Math.min(offsetLeft, rightmost))}px`;
  }
}
