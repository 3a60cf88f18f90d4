// The readers' messages name the command's flags, so each field here carries the name of its flag.

import { graphFormats, partitionForms } from "@tripath/formats";
import type { ReadGraphOptions, ReadPartitionOptions } from "@tripath/formats";
import { type Choices, NumberField, Select, TextField } from "./fields.js";

interface Props<Options> {
  readonly options: Options;
  readonly onChange: (options: Options) => void;
}

function detectOr<Name extends string>(names: readonly Name[]): Choices<Name | undefined> {
  return [[undefined, "detect"], ...names.map((name) => [name, name] as const)];
}

const HEADER: Choices<boolean | undefined> = [
  [undefined, "detect"],
  [true, "yes"],
  [false, "no"],
];
const FLAG: Choices<boolean | undefined> = [
  [undefined, "no"],
  [true, "yes"],
];

function binder<Options>({ options, onChange }: Props<Options>) {
  return <Key extends keyof Options>(key: Key, flag: string) => ({
    label: <code>{flag}</code>,
    value: options[key],
    onChange: (value: Options[Key]) => onChange({ ...options, [key]: value }),
  });
}

export function GraphOptions(props: Props<ReadGraphOptions>) {
  const bind = binder(props);
  const column = (key: "source" | "target" | "costColumn", flag = `--${key}`) => {
    return { ...bind(key, flag), value: props.options[key]?.toString() };
  };
  return (
    <details>
      <summary>How to read the graph</summary>
      <div class="fields">
        <Select {...bind("directed", "--directed")} choices={FLAG} />
        <Select {...bind("costs", "--costs")} choices={FLAG} />
        <TextField {...column("costColumn", "--cost-column")} />
        <Select {...bind("format", "--format")} choices={detectOr(graphFormats)} />
        <Select {...bind("header", "--header")} choices={HEADER} />
        <TextField {...column("source")} />
        <TextField {...column("target")} />
        <TextField {...bind("separator", "--separator")} />
        <TextField {...bind("encoding", "--encoding")} />
        <NumberField {...bind("skipLines", "--skip-lines")} min={0} placeholder="0" />
        <NumberField {...bind("graphIndex", "--graph-index")} min={1} placeholder="1" />
        <Select {...bind("labels", "--labels")} choices={FLAG} />
        <Select {...bind("ignoreCounts", "--ignore-counts")} choices={FLAG} />
      </div>
    </details>
  );
}

export function PartitionOptions(props: Props<ReadPartitionOptions>) {
  const bind = binder(props);
  return (
    <details>
      <summary>How to read the partition</summary>
      <div class="stack">
        <Select {...bind("form", "--partition-format")} choices={detectOr(partitionForms)} />
        <NumberField {...bind("offset", "--partition-offset")} placeholder="0" />
        <NumberField {...bind("skipLines", "--partition-skip-lines")} min={0} placeholder="0" />
      </div>
    </details>
  );
}
