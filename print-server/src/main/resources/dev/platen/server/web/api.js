/** Fetches from the server. A failure is thrown as an Error with the keys of the server's JSON error. */
export async function call(path, query = {}, options = {}) {
  let response;
  try {
    response = await fetch(`${path}?${new URLSearchParams(query)}`, options);
  } catch (error) {
    throw error.name === "AbortError" ? error : new Error("The server does not answer.");
  }
  if (!response.ok) {
    const { error } = await response.json();
    throw Object.assign(new Error(error.message), error);
  }
  return response;
}

export const get = async (path, query) => (await call(path, query)).json();

export const getBytes = async (path) => new Uint8Array(await (await call(path)).arrayBuffer());

export const inspect = async (body, query, signal) =>
  (await call("api/inspect", query, { method: "POST", body, signal })).json();

export const render = async (body, query, signal) =>
  (await call("api/render", query, { method: "POST", body, signal })).blob();
