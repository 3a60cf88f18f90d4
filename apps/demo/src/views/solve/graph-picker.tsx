import { useState } from "preact/hooks";
import { type Choices, NumberField, type NumberRules, Select } from "../../controls/fields.js";
import { FILES } from "../../examples/files.js";
import {
  type Family,
  GENERATORS,
  type NumberName,
  type Parameters,
} from "../../examples/generators.js";
import { TIGHT } from "../../examples/proofs.js";
import { US_STATES } from "../../examples/states.js";
import type { Desk, Source } from "../../hooks/use-network.js";
import { EMPTY } from "./edits.js";

/** With the k that it is meant for, if that matters. */
type Example = Source & { readonly k?: number };

const EXAMPLES: Choices<Example> = [
  [{ network: US_STATES }, "US states"],
  [{ file: FILES.sensors }, "Sensors on a farm"],
  [
    { file: FILES.timetable, options: { directed: true, costs: true }, k: Infinity },
    "Buses for a timetable",
  ],
  [{ file: FILES.windFarm, options: { costs: true }, k: 5 }, "Strings of a wind farm"],
  [{ file: FILES.petersen }, "Petersen graph"],
  [{ network: TIGHT[2].network }, "A tight instance"],
  [{ network: EMPTY }, "An empty sheet"],
];

const FAMILIES = (Object.keys(GENERATORS) as Family[]).map(
  (family) => [family, `${GENERATORS[family].name} (generated)`] as const,
);

const FIELDS: Record<NumberName, NumberRules & { label: string }> = {
  vertices: { label: "Vertices", min: 1, max: 1_000_000 },
  range: { label: "Radio range", min: 0, max: 150, step: "any" },
  degree: { label: "Mean degree", min: 0, max: 20, step: "any" },
  seed: { label: "Variant" },
};

const FIRST: Parameters = { vertices: 200, range: 9, degree: 3, seed: 1, hasDistances: false };

const COSTS: Choices<boolean> = [
  [false, "none"],
  [true, "distances"],
];

/** The examples and the generators. A change of a parameter makes the graph anew. */
export function GraphPicker(props: { desk: Desk; onK: (k: number) => void }) {
  const { source, open } = props.desk;
  const recipe = "recipe" in source ? source.recipe : undefined;
  const [parameters, setParameters] = useState<Parameters>(recipe ?? FIRST);
  const generate = (family: Family, change: Partial<Parameters> = {}): void => {
    setParameters({ ...parameters, ...change });
    open({ recipe: { ...parameters, ...change, family } });
  };
  const choose = (choice: Example | Family | undefined): void => {
    if (typeof choice === "string") generate(choice);
    else if (choice) open(choice);
    if (typeof choice === "object" && choice.k) props.onK(choice.k);
  };
  const chosen = recipe?.family ?? EXAMPLES.find(([example]) => isSame(example, source))?.[0];

  return (
    <>
      <Select<Example | Family | undefined>
        label="Example or generator"
        choices={[[undefined, "Choose…"], ...EXAMPLES, ...FAMILIES]}
        value={chosen}
        onChange={choose}
      />
      {recipe && (
        <div class="row">
          {GENERATORS[recipe.family].takes.map((name) => (
            <NumberField
              key={name}
              {...FIELDS[name]}
              value={parameters[name]}
              onChange={(value) => generate(recipe.family, { [name]: value })}
            />
          ))}
        </div>
      )}
      {recipe?.family === "sensors" && (
        <>
          <Select
            label="Costs"
            choices={COSTS}
            value={parameters.hasDistances}
            onChange={(hasDistances) => generate("sensors", { hasDistances })}
          />
          <p class="hint">The field is 100 by 100.</p>
        </>
      )}
    </>
  );
}

function isSame(a: Source, b: Source): boolean {
  return "network" in a && "network" in b ? a.network === b.network : a === b;
}
