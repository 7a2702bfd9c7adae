import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { files: ["*.js", "scripts/**", "tests/**", "benches/**"], languageOptions: { globals: globals.node } },
  { files: ["assets/js/*.js", "tests/**", "benches/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["assets/js/workers/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.serviceworker, postMessage: "readonly", wasm_bindgen: "readonly" } },
  },
];
