// Blocks of cells as spreadsheets put them on the clipboard: tabs, line ends and quotes.

const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y;

export function readBlock(pasted) {
  const text = pasted.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const block = [[]];
  CELL.lastIndex = 0;
  for (;;) {
    const [, quoted, bare, end] = CELL.exec(text);
    block.at(-1).push((bare ?? quoted.replaceAll('""', '"')).trim());
    if (!end) return block;
    if (end === "\n") block.push([]);
  }
}

export function writeBlock(block) {
  const quoted = (cell) => (/[\t\n"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return block.map((cells) => cells.map(quoted).join("\t")).join("\n");
}
