// The edits that a table takes, with undo. Rows and columns remember where they came from.

const UNDO_STEPS = 100;

export class Table {
  #past = [];
  #future = [];

  constructor(grid) {
    this.grid = grid;
  }

  get height() {
    return this.grid.rows.length;
  }

  get width() {
    return this.grid.columns.length;
  }

  get(row, column) {
    return this.grid.rows[row].cells[column];
  }

  set(row, column, text) {
    this.grid.rows[row].cells[column] = text;
  }

  /** Call before each change that undo should take back as one. */
  checkpoint() {
    this.#past = [...this.#past.slice(-UNDO_STEPS), JSON.stringify(this.grid)];
    this.#future = [];
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  insertRow(at) {
    this.grid.rows.splice(at, 0, { origin: null, cells: this.grid.columns.map(() => "") });
    if (at <= this.grid.header) this.grid.header += 1;
  }

  /** The header stays. */
  deleteRows(first, last) {
    const { rows, header } = this.grid;
    this.grid.rows = rows.filter((_, at) => at < first || at > last || at === header);
    this.grid.header = this.grid.rows.indexOf(rows[header]);
  }

  /** Titles above the header do not move with the columns. */
  insertColumn(at) {
    const end = this.width;
    this.grid.columns.splice(at, 0, null);
    this.grid.rows.forEach(({ cells }, row) => cells.splice(row < this.grid.header ? end : at, 0, ""));
  }

  deleteColumns(first, last) {
    for (let at = last; at >= first && this.width > 1; at--) {
      this.grid.columns.splice(at, 1);
      this.grid.rows.forEach(({ cells }, row) => {
        const spare = row < this.grid.header ? cells.lastIndexOf("") : -1;
        cells.splice(spare < 0 ? at : spare, 1);
      });
    }
  }

  /** The table grows to take the block. */
  paste(top, left, block) {
    block.forEach((cells, down) => {
      if (top + down >= this.height) this.insertRow(this.height);
      cells.forEach((text, across) => {
        if (left + across >= this.width) this.insertColumn(this.width);
        this.set(top + down, left + across, text);
      });
    });
  }

  #travel(from, to) {
    const now = JSON.stringify(this.grid);
    while (from.at(-1) === now) from.pop();
    if (!from.length) return;
    to.push(now);
    Object.assign(this.grid, JSON.parse(from.pop()));
  }
}
