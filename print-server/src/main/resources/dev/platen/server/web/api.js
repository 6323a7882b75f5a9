// The server's HTTP API.

async function send(path, query, options) {
  try {
    return await fetch(`${path}?${new URLSearchParams(query)}`, options);
  } catch (error) {
    throw error.name === "AbortError" ? error : new Error("The server does not answer.");
  }
}

/** Fetches from the server. A failure is thrown as an Error with the keys of the server's JSON error. */
export async function call(path, query = {}, options = {}) {
  const response = await send(path, query, options);
  if (!response.ok) {
    // A proxy in front of the server answers with error pages of its own.
    const { error = { message: `The server answered with status ${response.status}.` } } =
      await response.json().catch(() => ({}));
    throw Object.assign(new Error(error.message), error);
  }
  return response;
}

export const get = async (path, query) => (await call(path, query)).json();

export const getBytes = async (path) => new Uint8Array(await (await call(path)).arrayBuffer());

export const post = async (path, body, query, signal) =>
  (await call(path, query, { method: "POST", body, signal })).json();

export const render = async (body, query, signal) =>
  (await call("api/render", query, { method: "POST", body, signal })).blob();

/** The server's health. A failing server gives it with status 503, so the status is not looked at. */
export async function health() {
  try {
    const { status, problems = [], error } = await (await send("health")).json();
    return error ? { status: "unknown", problems: [error.message] } : { status, problems };
  } catch {
    return { status: "unreachable", problems: ["The server does not answer."] };
  }
}
