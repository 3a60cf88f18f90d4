import { useMemo, useState } from "preact/hooks";
import { About, GraphFile } from "../../controls/graph-file.js";
import { Warnings } from "../../controls/notes.js";
import { SavePartition } from "../../controls/save-partition.js";
import { Stage } from "../../stage/stage.js";
import type { Settings } from "../../worker/solve.js";
import { Section, View, type ViewProps } from "../view.js";
import { GraphPicker } from "./graph-picker.js";
import { Score } from "./score.js";
import { SettingsForm } from "./settings-form.js";
import { useEditor } from "./use-editor.js";
import { useSolver } from "./use-solver.js";

export function SolveView({ desk, active }: ViewProps) {
  const { network } = desk;
  const [settings, setSettings] = useState<Settings>({ k: 3, algorithm: "auto", seed: 1 });
  const { run, running, stop } = useSolver(network.graph, settings);
  const editor = useEditor(desk);
  const paths = run.standing?.paths;
  const layers = useMemo(() => ({ paths: paths ?? [] }), [paths]);
  if (!active) return null;

  const panel = (
    <>
      <Section title="Graph">
        <About network={network} />
        <GraphPicker desk={desk} onK={(k) => setSettings({ ...settings, k })} />
        <GraphFile desk={desk} />
        <p class="hint">Or drop a file anywhere. It never leaves this browser.</p>
        {editor.controls}
      </Section>
      <Section title="Search">
        <SettingsForm settings={settings} onChange={setSettings} />
        <Warnings messages={run.warnings ?? []} />
      </Section>
      <Section title="Result">
        <SavePartition network={network} document={run.answer?.document} />
      </Section>
    </>
  );
  return (
    <View desk={desk} panel={panel} error={run.error}>
      <div class="headline">
        <Score run={run} />
        <button class="primary run" onClick={running ? stop : () => setSettings({ ...settings })}>
          {running ? "Stop" : "Solve again"}
        </button>
      </div>
      <Stage network={network} layers={layers} {...editor.extras} />
    </View>
  );
}
