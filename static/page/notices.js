// Banners above the page.

/**
 * Shows a banner, unless there is one of that kind.
 * @param {string} kind
 * @param {string} head
 * @param {string} text
 * @param {Record<string, () => unknown>} actions What each button does.
 */
export function notify(kind, head, text, actions) {
  if (document.getElementById(kind)) return;
  const banner = Object.assign(document.createElement("div"), { id: kind, className: "banner", role: "alert" });
  const words = banner.appendChild(document.createElement("p"));
  words.append(Object.assign(document.createElement("b"), { textContent: `${head}: ` }), text);
  for (const [textContent, onclick] of Object.entries(actions)) {
    banner.append(Object.assign(document.createElement("button"), { textContent, onclick }));
  }
  document.getElementById("notices")?.append(banner);
}
