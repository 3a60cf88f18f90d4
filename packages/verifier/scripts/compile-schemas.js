// Compiles the schema to plain code, so that the package needs neither ajv nor `eval` at run time.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import Ajv from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";

const inPackage = (path) => new URL(`../${path}`, import.meta.url);

const schema = JSON.parse(readFileSync(inPackage("schemas/partition.schema.json"), "utf8"));
const ajv = new Ajv({
  allowUnionTypes: true,
  verbose: true,
  code: { source: true, esm: true, lines: true },
});
const code = standaloneCode(ajv, ajv.compile(schema));
if (code.includes("require("))
  throw new Error("The schema uses a keyword that needs ajv's runtime");

mkdirSync(inPackage("src/trusted/generated"), { recursive: true });
writeFileSync(inPackage("src/trusted/generated/validate.ts"), `// @ts-nocheck\n${code}`);
