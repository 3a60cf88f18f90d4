/** Core's folders. Each may import those before it, and none after. */
const LAYERS = [
  "util",
  "graph",
  "partition",
  "run",
  "matching",
  "bound",
  "approx",
  "reduce",
  "search",
  "auto",
  "generate",
];

/** The files of `src` itself that stand above all folders. */
const ENTRIES = ["algorithms", "document", "index", "options", "solve"];

/** ESLint's settings that keep core's imports running one way. */
export const coreLayers = LAYERS.map((layer, i) => {
  const later = [...LAYERS.slice(i + 1), ...ENTRIES].join("|");
  const message = `In core, ${layer} may import only: ${LAYERS.slice(0, i).join(", ")}.`;
  const patterns = [{ regex: `^(\\.\\./)+(${later})(/|\\.js$)`, message }];
  return {
    files: [`packages/core/src/${layer}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
});
