// Takes the README's picture from the release build.

import { launch, serve } from "./site.mjs";

const site = await serve();
const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(`${site.url}#/anytime?preset=old-bits-heal&t=10&event=2`);
await page.getByText("Done:").waitFor();
await page.screenshot({ path: "docs/anytime.png", animations: "disabled" });
await browser.close();
site.close();
