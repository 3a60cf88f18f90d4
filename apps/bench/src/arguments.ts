import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { FULL, QUICK } from "./mode.js";
import { SECTIONS } from "./sections/index.js";

const NAMES = Object.keys(SECTIONS);
const DOCS = fileURLToPath(new URL("../../../docs", import.meta.url));

export const USAGE = `Usage: npm run bench -- [FOLDER] [options]

  FOLDER              the public data, or any folder of graph files; generated graphs without it
  --full              the sizes and time limits of the targets; writes into docs/ unless --only is given
  --section NAME,...  ${NAMES.join(", ")}
  --only TEXT,...     only the rows whose name contains one of these texts
  --released FOLDER   a built checkout of the release to compare with; --full builds one otherwise
  --docs FOLDER       keep the results, benchmark-tables.md and images/ in this folder
`;

export function readArguments(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      full: { type: "boolean" },
      section: { type: "string", multiple: true },
      only: { type: "string", multiple: true },
      released: { type: "string" },
      docs: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  const [sections = NAMES, only] = [values.section, values.only].map((lists) =>
    lists?.flatMap((list) => list.split(",")),
  );
  const unknown = sections.find((name) => !NAMES.includes(name));
  if (unknown !== undefined) throw new Error(`There is no section "${unknown}".`);
  if (positionals.length > 1) throw new Error("Give one folder at most.");
  const folder = positionals.at(0);
  for (const path of [folder, values.released]) {
    if (path === undefined || statSync(path, { throwIfNoEntry: false })?.isDirectory()) continue;
    throw new Error(`${path} is not a folder.`);
  }
  return {
    help: values.help,
    folder,
    released: values.released,
    mode: values.full ? FULL : QUICK,
    sections: NAMES.filter((name) => sections.includes(name)),
    wanted: (name: string): boolean => only?.some((text) => name.includes(text)) ?? true,
    docs: values.docs ?? (values.full && !only ? DOCS : undefined),
  };
}

export type Arguments = ReturnType<typeof readArguments>;
