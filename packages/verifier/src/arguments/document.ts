import { VerifyError } from "../error.js";
import { validate } from "../trusted/generated/validate.js";
import { showValue } from "../text/words.js";
import { obeysSchema, type PartitionDocument, type Paths } from "../trusted/document.js";

/** A solver's result, a partition document, or bare paths. */
export type PartitionInput = PartitionDocument | Paths;

const VERSION = 2;

/** The part of ajv's error object that the messages use. */
interface SchemaError {
  keyword: string;
  instancePath: string;
  data: unknown;
  params: {
    type: string | string[];
    missingProperty: string;
    additionalProperty: string;
    allowedValues: unknown[];
    comparison: string;
    limit: number;
  };
}

const TYPE_NAMES: Record<string, string> = {
  array: "a list",
  boolean: "true or false",
  integer: "a whole number",
  null: "null",
  number: "a number",
  object: "an object",
  string: "a string",
};

/** Checks a document or bare paths against the schema. `subject` names it in an error. */
export function documentArgument(input: unknown, subject: string): PartitionDocument {
  if (typeof input !== "object" || input === null) {
    const message = `${subject} must be a list of paths or a document, not ${showValue(input)}`;
    throw new VerifyError("INVALID_DOCUMENT", message);
  }
  const document: { version?: unknown; k?: unknown; paths?: unknown } = Array.isArray(input)
    ? { paths: input }
    : input;
  if (typeof document.version === "number" && document.version > VERSION) {
    throw new VerifyError(
      "UNSUPPORTED_VERSION",
      `${subject} is a document of version ${document.version}, and this verifier reads up to version ${VERSION}: update tripath`,
    );
  }
  if (obeysSchema(document)) return document;
  const [error] = (validate as unknown as { errors: SchemaError[] }).errors;
  const message = `${subject} is malformed: ${place(error.instancePath)} ${fault(error)}`;
  throw new VerifyError("INVALID_DOCUMENT", message);
}

/** A JSON pointer in words: `/paths/3/0` is "vertex 1 of path 4 (paths[3][0])". */
function place(pointer: string): string {
  if (pointer === "") return "the document";
  const field = pointer
    .replace(/\/(\d+)/g, "[$1]")
    .slice(1)
    .replaceAll("/", ".");
  const [name, ...indices] = pointer.slice(1).split("/");
  if (name !== "paths" || indices.length === 0) return `"${field}"`;
  const words = indices.map((index, i) => `${i === 0 ? "path" : "vertex"} ${Number(index) + 1}`);
  return `${words.reverse().join(" of ")} (${field})`;
}

function fault({ keyword, params, data }: SchemaError): string {
  const mustBe = (wanted: string[]) => `must be ${wanted.join(" or ")}, not ${showValue(data)}`;
  switch (keyword) {
    case "required":
      return `has no field "${params.missingProperty}"`;
    case "additionalProperties":
      return `has the unknown field ${showValue(params.additionalProperty)}`;
    case "type":
      return mustBe([params.type].flat().map((type) => TYPE_NAMES[type]));
    case "enum":
      return mustBe(params.allowedValues.map(showValue));
    case "minItems":
    case "maxItems":
      return "must be a pair of ids";
    default:
      return mustBe([`${params.comparison === ">=" ? "at least" : "at most"} ${params.limit}`]);
  }
}
