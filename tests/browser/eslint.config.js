import js from "@eslint/js";
import globals from "globals";
import messagesRule from "./messages-rule.js";

// Paths are from the top of the checkout, where tests/browser/lint runs ESLint.
export default [
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["src/**"],
    languageOptions: { globals: globals.browser },
    plugins: { kijun: { rules: { messages: messagesRule } } },
    rules: {
      "kijun/messages": "error",
      // Text from a sheet must never be parsed as markup.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
