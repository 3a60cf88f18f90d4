import { type Algorithm, ALGORITHMS } from "@tripath/core";
import { type Choices, NumberField, Select } from "../../controls/fields.js";
import type { Settings } from "../../worker/solve.js";

const GLOSSES: Record<Algorithm, string> = {
  auto: "the best we can do",
  approx: "ratio 4/3, k = 3",
  "approx-13-9": "ratio 13/9, k = 3",
  "approx-3-2": "ratio 3/2, k = 3",
  "fewest-singletons": "ratio k/2",
  exact: "with HiGHS",
};

const NAMES = ALGORITHMS.map((name) => [name, `${name}: ${GLOSSES[name]}`] as const);

const TIME_LIMITS: Choices<number | undefined> = [
  [undefined, "default effort"],
  [10, "10 seconds"],
  [60, "1 minute"],
  [Infinity, "until optimal or stopped"],
];

export function SettingsForm(props: { settings: Settings; onChange: (to: Settings) => void }) {
  const { settings, onChange } = props;
  const set = (change: Settings) => onChange({ ...settings, ...change });
  return (
    <div class="fields narrow-first">
      <NumberField
        label="Path size k"
        min={1}
        placeholder="any"
        value={settings.k === Infinity ? undefined : settings.k}
        onChange={(k = Infinity) => set({ k })}
      />
      <Select
        label="Algorithm"
        choices={NAMES}
        value={settings.algorithm}
        onChange={(algorithm) => set({ algorithm })}
      />
      <NumberField label="Seed" value={settings.seed} onChange={(seed) => set({ seed })} />
      <Select
        label="Search for"
        choices={TIME_LIMITS}
        value={settings.timeLimit}
        onChange={(timeLimit) => set({ timeLimit })}
      />
    </div>
  );
}
