import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { coreLayers } from "./scripts/core-layers.js";

/** Bars the source of package `from` from importing package `to`, by name or by path. */
function keepApart(from, to) {
  const message = "The solver and the verifier share no code.";
  const regex = `^(@tripath/|(\\.\\./)+(packages/)?)${to}(/|$)`;
  const dynamic = `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2F")}/]`;
  return {
    files: [`packages/${from}/src/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
      "no-restricted-syntax": ["error", { selector: dynamic, message }],
    },
  };
}

/** Bars the verifier's trusted folder, at one depth of its files, from importing what is outside it. */
function keepTrustedClosed(depth) {
  const message = "The trusted folder imports nothing outside itself.";
  const regex = `^(?!(\\./|(\\.\\./){1,${depth + 1}})[\\w/-]+\\.js$)|^(\\.\\./){${depth + 1}}`;
  return {
    files: [`packages/verifier/src/trusted/${"*/".repeat(depth)}*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
      "no-restricted-syntax": ["error", { selector: "ImportExpression, TSImportType", message }],
    },
  };
}

export default defineConfig(
  globalIgnores(["**/dist", "**/generated", "**/.turbo", "**/.stryker-tmp", "**/reports"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["{packages,apps}/*/src/**/*.{ts,tsx}"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  keepApart("verifier", "core"),
  keepApart("core", "verifier"),
  [0, 1, 2].map(keepTrustedClosed),
  coreLayers,
);
