// The address holds what is typed, so that a page can be bookmarked.

const parameters = () => new URLSearchParams(location.hash.slice(1));

export const fromAddress = (name) => parameters().get(name) ?? "";

export const addressOf = (text) => `#${new URLSearchParams({ text })}`;

export function keepInAddress(name, value) {
  const kept = parameters();
  if (value) kept.set(name, value);
  else kept.delete(name);
  history.replaceState(null, "", kept.size > 0 ? `#${kept}` : location.pathname);
}
