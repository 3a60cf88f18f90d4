import type { Context } from "../input/context.js";
import { readAs, type RowForm, TITLES } from "./forms.js";
import { namingHint, offsetHint, titleHint } from "./hints.js";
import { formOfShape, possibleForms } from "./shape.js";
import { type Paths, shifted, type Target } from "./target.js";

/** What a file holds, split into ids. */
export interface Rows {
  rows: Paths;
  /** Known from a flag, a header or the JSON's shape. */
  form?: RowForm | undefined;
  /** Whether brackets enclose each row. */
  isNested?: boolean;
  /** What the rows are, if the form's title does not say it. */
  title?: string | undefined;
  /** What stood above them and was passed over, on a guess. */
  below?: string | undefined;
}

/** Reads the rows in their form, and says how, and why the paths may be invalid. */
export function readRows(found: Rows, offset: number, target: Target, context: Context) {
  const { rows, title, below, isNested = false } = found;
  const form = found.form ?? formOfShape(rows, isNested, target);
  const { paths: named, warning, hint, error } = readAs(form, rows, offset, target, context);
  if (error) throw error;
  const paths = form === "edges" ? named.concat(target.singletonsBeside(named)) : named;
  const reading =
    form === "paths" && !below
      ? undefined
      : `the rows were read as ${title ?? TITLES[form]}${below ? `, below ${below}` : ""}`;
  if (!found.form && form !== "paths") context.warn(choice(form, "paths"));
  if (warning) context.warn(warning);
  if (target.defects(paths) === 0) return { form, paths, reading, hints: [] };

  const fits = (other: RowForm, change: number) => {
    const { paths, error } = readAs(other, rows, offset + change, target, context);
    const alone =
      other === "edges" ? paths.reduce((left, path) => left - path.length, target.size) : 0;
    return !error && target.defects(paths) === alone;
  };
  const mayBeShifted = form !== "groups" && rows.some(([id]) => shifted(id, 1) !== id);
  const cure = mayBeShifted ? [1, -1].find((change) => fits(form, change)) : undefined;
  const others = found.form ? [] : possibleForms(rows, target);
  const causes = cure
    ? [offsetHint(paths, offset, cure)]
    : [
        hint,
        !found.form && form === "paths" ? titleHint(rows, target) : undefined,
        namingHint(paths, target),
      ];
  const hints = [
    ...causes.filter((cause) => cause !== undefined),
    ...others
      .filter((other) => other !== form && fits(other, 0))
      .map((other) => `${choice(form, other)}, and then they fit the graph`),
  ];
  return { form, paths, reading, hints };
}

function choice(taken: RowForm, other: RowForm): string {
  const flag = `--partition-format ${other} reads them as ${TITLES[other]}`;
  return `the rows were read as ${TITLES[taken]}; ${flag}`;
}
