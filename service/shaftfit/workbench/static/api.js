const token = new URLSearchParams(location.search).get("token");
const RESTART = "Run 'shaftfit workbench' and open the address it prints. This browser keeps your drafts.";

export class Refusal extends Error {
  constructor(message, status, field) {
    super(message);
    Object.assign(this, { status, field });
  }
}

/** GET, or POST where there is a body. Throws a Refusal that is worded for the user. */
export async function ask(route, body) {
  let response;
  try {
    response = await fetch(`/api/${route}`, {
      method: body ? "POST" : "GET",
      headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
      body: body && JSON.stringify(body),
    });
  } catch {
    throw new Refusal(`The workbench has stopped. ${RESTART}`, 0);
  }
  if (response.ok) return response.json();
  if (response.status === 401) throw new Refusal(`This page is from an earlier start. ${RESTART}`, 401);
  const problem = await response.json().catch(() => ({}));
  const detail = problem.detail ?? "The workbench failed. Its terminal says why. Your drafts are kept.";
  throw new Refusal(detail, response.status, problem.field);
}
