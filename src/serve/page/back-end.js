// The page's way to the server. The page with no server has another file in its place.

/** The answer may be a refusal, which has an `error`. */
export async function answer(route, parameters, signal) {
  try {
    const response = await fetch(route, { method: "POST", body: JSON.stringify(parameters), signal });
    return await response.json();
  } catch {
    signal?.throwIfAborted();
    return { error: { code: "gone" } };
  }
}
