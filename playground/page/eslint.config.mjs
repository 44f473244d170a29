import js from "@eslint/js";
import typescript from "typescript-eslint";

export default typescript.config({ ignores: ["target"] }, {
  files: ["**/*.ts"],
  extends: [js.configs.recommended, typescript.configs.strictTypeChecked],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    "@typescript-eslint/no-floating-promises": ["error", {
      allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: ["describe", "it"] }],
    }],
  },
});
