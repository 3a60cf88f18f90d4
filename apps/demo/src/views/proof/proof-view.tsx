import { useMemo } from "preact/hooks";
import { Caption } from "../../controls/caption.js";
import { Chip } from "../../controls/fields.js";
import { Player, useFrame } from "../../controls/player.js";
import { BROKEN, type ProofExample, TIGHT } from "../../examples/proofs.js";
import { useExample } from "../../hooks/use-example.js";
import { type Job, useJob } from "../../hooks/use-job.js";
import { canFollow, neighbourLists } from "../../network.js";
import { Stage } from "../../stage/stage.js";
import type { Proof } from "../../worker/proof.js";
import { Pending } from "../pending.js";
import { Section, View, type ViewProps } from "../view.js";
import { Coins } from "./coins.js";
import { frameOf, lastFrame } from "./frames.js";
import { Inequalities, Ledger } from "./ledger.js";

const OWN = "Q is the 4/3-approximation's answer, from a matching. R is the answer of auto.";

export function ProofView({ desk, active }: ViewProps) {
  const [example, setExample] = useExample(desk.network.graph, TIGHT[0]);
  const network = example?.network ?? desk.network;
  const { graph } = network;
  const job = useMemo(
    (): Job<Proof> => (tasks) => (example ? tasks.prove(graph, example) : tasks.compare(graph)),
    [graph, example],
  );
  const { value: proof, error } = useJob(active && canFollow(graph) ? job : undefined);
  const [frame, setFrame] = useFrame(proof);
  const neighbours = useMemo(() => (proof ? neighbourLists(graph) : []), [proof]);
  const film = useMemo(() => {
    if (!proof) return undefined;
    const shown = frameOf(graph, proof, frame);
    const { partition: paths, reference } = proof.pair;
    const { focus, links, faults } = shown;
    return { proof, shown, layers: { paths, reference, focus, links, faults } };
  }, [proof, frame]);
  if (!active) return null;

  const chips = (title: string, examples: readonly ProofExample[]) => (
    <div class="row labelled" role="group" aria-label={title}>
      <span>{title}</span>
      {examples.map((entry) => (
        <Chip chosen={entry === example} onChoose={() => setExample(entry)}>
          {entry.label}
        </Chip>
      ))}
    </div>
  );
  const panel = (
    <>
      <Section title="Instance">
        {chips("Tight", TIGHT)}
        {chips("Broken", BROKEN)}
        <div class="row labelled">
          <span>Open</span>
          <Chip chosen={!example} onChoose={() => setExample(undefined)}>
            {desk.network.name}
          </Chip>
        </div>
        <p class="hint">{example?.network.summary ?? OWN}</p>
      </Section>
      {film && (
        <>
          <Section title="Tokens">
            <Ledger graph={graph} report={film.proof.report} frame={film.shown} />
          </Section>
          <Section title="The count">
            <Inequalities report={film.proof.report} />
          </Section>
        </>
      )}
    </>
  );
  return (
    <View desk={desk} panel={panel} error={error}>
      {film ? (
        <>
          <Caption {...film.shown} />
          <Stage
            network={network}
            layers={film.layers}
            roomy
            follow={film.shown.focus}
            overlay={(view, positions) => (
              <Coins {...{ neighbours, view, positions }} proof={film.proof} frame={film.shown} />
            )}
          />
          <Player frame={frame} last={lastFrame(film.proof.report)} onFrame={setFrame} />
        </>
      ) : (
        <Pending network={network} />
      )}
    </View>
  );
}
