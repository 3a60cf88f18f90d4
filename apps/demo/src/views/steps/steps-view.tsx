import { useMemo, useState } from "preact/hooks";
import { Caption } from "../../controls/caption.js";
import { Chip, type Choices, Select } from "../../controls/fields.js";
import { Player, useFrame } from "../../controls/player.js";
import { type Configuration, GALLERY } from "../../examples/gallery.js";
import { useExample } from "../../hooks/use-example.js";
import { type Job, useJob } from "../../hooks/use-job.js";
import { canFollow } from "../../network.js";
import { Stage } from "../../stage/stage.js";
import type { Start, Trace } from "../../worker/trace.js";
import { Pending } from "../pending.js";
import { Section, View, type ViewProps } from "../view.js";
import { frameOf, lastFrame } from "./frames.js";

const STARTS: Choices<Start> = [
  ["matching", "a maximum matching"],
  ["singletons", "every vertex alone"],
  ["greedy", "a greedy partition"],
];

const OPERATIONS = ["3-0-By-0-2", "3-1-By-0-3", "4-1-By-1-3", "4-2-By-1-4"];

export function StepsView({ desk, active }: ViewProps) {
  const [example, setExample] = useExample<Configuration>(desk.network.graph);
  const [start, setStart] = useState<Start>("matching");
  const network = example?.network ?? desk.network;
  const { graph } = network;
  const from = example?.partition ?? start;
  const job = useMemo((): Job<Trace> => (tasks) => tasks.trace(graph, from), [graph, from]);
  const { value: trace, error } = useJob(active && canFollow(graph) ? job : undefined);
  // An example of the gallery opens on its one step.
  const [frame, setFrame] = useFrame(trace, example ? 1 : 0);
  const shown = useMemo(() => trace && frameOf(graph, trace, frame), [trace, frame]);
  if (!active) return null;

  const panel = (
    <>
      <Section title="The open graph">
        <div class="row">
          <Chip chosen={!example} onChoose={() => setExample(undefined)}>
            {desk.network.name}
          </Chip>
        </div>
        {!example && (
          <Select label="Start from" choices={STARTS} value={start} onChange={setStart} />
        )}
      </Section>
      <Section title="Gallery">
        {OPERATIONS.map((name, i) => (
          <div class="stack" role="group" aria-label={`Operation ${i + 1}`}>
            <h3>
              Operation {i + 1} <small>{name}</small>
            </h3>
            <div class="row">
              {GALLERY.filter(({ key }) => key.startsWith(String(i + 1))).map((entry) => (
                <Chip chosen={entry === example} onChoose={() => setExample(entry)}>
                  {entry.label}
                </Chip>
              ))}
            </div>
          </div>
        ))}
      </Section>
      <Section title="Words">
        <p class="hint">
          A <b>partner</b> of x is a 2-path a–a′ with a next to x: it absorbs x. A <b>supply</b> of
          x is two 2-paths s–s′ and h–h′, with s next to x and s′ next to h: they become s′–h–h′ and
          hand s to x.
        </p>
      </Section>
    </>
  );
  return (
    <View desk={desk} panel={panel} error={error}>
      {trace && shown ? (
        <>
          <Caption {...shown} />
          <Stage network={network} layers={shown.layers} follow={shown.layers.focus} />
          <Player frame={frame} last={lastFrame(trace)} onFrame={setFrame} />
        </>
      ) : (
        <Pending network={network} />
      )}
    </View>
  );
}
