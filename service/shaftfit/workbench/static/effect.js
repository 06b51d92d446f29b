// What saving the drafts would change for customers.
import { arrow, badge, byId, count, fill, h } from "./dom.js";
import { tryCode } from "./trial.js";

const MOST_LISTED = 100;
const UNTOUCHED = "Edit a table or a rule to see what changes for customers: variants added and withdrawn, limits moved, and codes whose verdict flips.";

/** Without `changes`, `why` says what stands in the way. */
export function drawEffect(changes, why) {
  const cards = changes
    ? [
        card("Variants withdrawn", changes.withdrawn, variants),
        card("Variants added", changes.added, variants),
        card("Limits moved", changes.limits, limit),
        card("Other changes", changes.other, ({ text, place }) => [h("p", {}, text), small(place)]),
      ].filter(Boolean)
    : [];
  const instead = changes ? "No variant, limit or rule differs from the saved files." : why || UNTOUCHED;
  fill(byId("effect"), cards.length ? cards : h("p", { class: "quiet" }, instead)).removeAttribute("aria-busy");
}

const small = (text) => h("p", { class: "small" }, text);

function card(title, entries, draw) {
  const items = entries.slice(0, MOST_LISTED).map((entry) => h("li", {}, draw(entry)));
  const more = entries.length - items.length;
  return items.length && h("div", { class: "card" },
    h("h2", {}, title, h("span", {}, `${entries.length}`)),
    h("ul", {}, items, more && h("li", {}, small(`And ${more} more. 'shaftfit diff' lists them all.`))));
}

function variants(change) {
  return [h("p", {}, change.text), change.sample && sample(change.sample)];
}

function limit(change) {
  const reach = `${count(change.variants, "variant")} of ${change.designs.join(", ")} in ${change.catalogs.join(", ")}`;
  const without = change.searched ? "No code was found whose verdict flips. There may still be one." : "No sample code was looked for.";
  return [h("p", {}, change.text), small(reach), change.sample ? sample(change.sample) : small(without)];
}

function sample({ code, catalog, duty, old, new: now }) {
  const given = Object.entries(duty).map(([name, value]) => `${name} = ${value}`).join(", ");
  const state = ({ verdict }) => (verdict ? badge(verdict) : h("span", { class: "badge invalid" }, "Refused"));
  return h("div", { class: "sample" },
    h("button", { class: "link code", title: "Try this code", onclick: () => tryCode(code, catalog, duty) }, code),
    given && small(given),
    h("p", { class: "verdicts" }, state(old), arrow(), state(now)));
}
