import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/"] },
  js.configs.recommended,
  // These run in Node.js and hand functions to the page.
  { files: ["tests/**", "scripts/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["static/page/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["static/workers/*.js"], languageOptions: { globals: globals.worker } },
];
