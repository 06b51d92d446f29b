const widget = document.querySelector("shaftfit-configurator");
let editing = null;

widget.addEventListener("shaftfit-line", ({ detail: line }) => {
  const row = editing ?? document.querySelector("#lines").insertRow();
  editing = null;
  const { price } = line;
  const priced = price
    ? `${price.unit_price} ${price.currency}${price.example ? " (invented)" : ""}`
    : "No price";
  row.replaceChildren();
  for (const text of [line.code, line.verdict.replace("_", " "), priced])
    row.insertCell().textContent = text;

  const edit = Object.assign(document.createElement("button"), { textContent: "Edit" });
  edit.addEventListener("click", () => {
    editing = row;
    widget.setAttribute("duty", JSON.stringify(line.duty));
    widget.setAttribute("catalog", line.catalog);
    widget.setAttribute("code", line.code);
  });
  row.insertCell().append(edit);
  row.scrollIntoView({ block: "nearest" });
});
