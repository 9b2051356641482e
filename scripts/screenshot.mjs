// Takes the README's pictures from the release build.

import { launch, serve } from "./site.mjs";

const PICTURES = {
  anytime: ["preset=old-bits-heal&t=10&event=2", "bit"],
  broadcast: ["preset=two-pictures", "the joint chain has"],
};

const site = await serve();
const browser = await launch();
for (const [lab, [query, caption]] of Object.entries(PICTURES)) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${site.url}#/${lab}?${query}`);
  await page.locator(".caption", { hasText: caption }).waitFor();
  await page.getByText("Done:").waitFor({ timeout: 300_000 });
  await page.screenshot({ path: `docs/${lab}.png`, animations: "disabled" });
  await page.close();
}
await browser.close();
site.close();
