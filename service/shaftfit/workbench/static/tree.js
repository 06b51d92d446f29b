// The list of files, with what is unsaved and what has problems.
import { byId, count, fill, folderOf, h, nameOf } from "./dom.js";
import { isUnsaved } from "./store.js";

const expanded = new Set();
let drawn = "";

export const reveal = (path) => expanded.add(folderOf(path));

export function drawTree(paths, current, remarks, open) {
  const words = byId("filter").value.toLowerCase().replaceAll("_", "-").split(/\s+/).filter(Boolean);
  const files = paths
    .filter((path) => words.every((word) => path.toLowerCase().replaceAll("_", "-").includes(word)))
    .map((path) => ({ path, unsaved: isUnsaved(path), faults: remarks.filter(({ file }) => file === path).length }));
  // Redrawing between the press and the release of a click would swallow the click.
  if (drawn === (drawn = JSON.stringify([files, current, words]))) return;

  const marks = (group) => {
    const faults = group.reduce((sum, file) => sum + file.faults, 0);
    return [
      group.some((file) => file.unsaved) && h("span", { class: "dot", role: "img", "aria-label": "unsaved" }),
      faults && h("span", { class: "tally", role: "img", "aria-label": count(faults, "problem") }, `${faults}`),
    ];
  };
  const entry = (file) => {
    const { path } = file;
    const kind = path.endsWith(".yaml") ? "rule" : "table";
    const attributes = { class: kind, title: path, "aria-current": path === current, onclick: () => open(path) };
    return h("button", attributes, h("span", {}, nameOf(path)), marks([file]));
  };
  const branch = (folder, group) => {
    const toggle = ({ currentTarget }) => expanded[currentTarget.parentElement.open ? "delete" : "add"](folder);
    const label = folder.split("/").slice(1).join(" / ") || "General";
    const summary = h("summary", { title: folder, onclick: toggle }, h("span", {}, label), marks(group));
    return h("details", { open: words.length > 0 || expanded.has(folder) }, summary, group.map(entry));
  };
  const folders = [...Map.groupBy(files, ({ path }) => folderOf(path))].sort(([a], [b]) => a.localeCompare(b));
  const areas = Object.entries({ catalogs: "Catalogues", rules: "Rules" }).map(([area, title]) => {
    const own = folders.filter(([folder]) => folder.startsWith(area));
    return own.length && [h("h2", {}, title), own.map(([folder, group]) => branch(folder, group))];
  });

  const tree = byId("tree");
  const focused = tree.contains(document.activeElement) && document.activeElement.title;
  fill(tree, files.length ? areas : h("p", { class: "quiet" }, "No file has such a name."));
  if (focused) [...tree.querySelectorAll("[title]")].find(({ title }) => title === focused)?.focus();
}
