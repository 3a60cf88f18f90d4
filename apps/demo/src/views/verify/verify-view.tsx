import type { Move } from "@tripath/verifier";
import { useMemo, useState } from "preact/hooks";
import { Caption } from "../../controls/caption.js";
import { Chip, NumberField } from "../../controls/fields.js";
import { FileButtons } from "../../controls/file-buttons.js";
import { About, GraphFile } from "../../controls/graph-file.js";
import { Warnings } from "../../controls/notes.js";
import { PartitionOptions } from "../../controls/reading-options.js";
import { SavePartition } from "../../controls/save-partition.js";
import { indexer, isDrawable } from "../../network.js";
import { BARE, type Layers, Stage } from "../../stage/stage.js";
import { counted } from "../../words.js";
import { Section, View, type ViewProps } from "../view.js";
import { FindingList } from "./finding-list.js";
import { type Finding, findingsOf, verdictOf } from "./findings.js";
import { EXAMPLES, type Result, useCase } from "./use-case.js";

const WORKING = { title: "Checking…", text: "" };
const WAITING = {
  title: "Now a partition of this graph",
  text: "Drop, open or paste one: a path a line, JSON, a table of groups, or the edges used.",
};

export function VerifyView({ desk, active }: ViewProps) {
  const { network, submission, result, pending, error, revise, open, ...tabs } = useCase(
    desk,
    active,
  );
  const findings = useMemo(() => (result ? list(result) : []), [result]);
  const [choice, setChoice] = useState<Finding>();
  const chosen = findings.find((finding) => finding === choice);
  const layers = useMemo(() => light(result, findings, chosen), [findings, chosen]);
  if (!active) return null;

  const moves = result?.submission.moves ?? [];
  const setMoves = (to: readonly Move[]) => result && revise({ ...result.submission, moves: to });
  const panel = (
    <>
      <Section title="Case">
        <div class="row">
          {EXAMPLES.map(({ label, file }) => (
            <Chip chosen={submission?.file === file} onChoose={() => tabs.showExample(file)}>
              {label}
            </Chip>
          ))}
          <Chip chosen={!tabs.isExample} onChoose={tabs.showOwn}>
            {desk.network.name}
          </Chip>
        </div>
        <p class="hint">Or drop your own graph and partition on the page.</p>
      </Section>
      {result && (
        <Section title="Findings">
          <Warnings messages={result.notes} />
          <FindingList
            findings={findings}
            chosen={chosen}
            onChoose={setChoice}
            onApply={(move) => setMoves([...moves, move])}
          />
          {moves.length > 0 && (
            <>
              <div class="row labelled">
                <span>{counted(moves.length, "change")} applied</span>
                <button onClick={() => setMoves(moves.slice(0, -1))}>Undo</button>
              </div>
              <SavePartition network={network ?? desk.network} document={result.document} />
            </>
          )}
        </Section>
      )}
      <Section title="Graph">
        {network && <About network={network} />}
        <GraphFile desk={desk} />
      </Section>
      <Section title="Partition">
        {result && (
          <p class="about">
            <b>{result.submission.file.name}</b> {counted(result.report.paths, "path")}.
          </p>
        )}
        <FileButtons noun="partition" sample={"a b c\nd"} onFile={open} />
        {submission && (
          <div class="stack" key={submission.file}>
            <NumberField
              label="Path size k"
              min={1}
              placeholder="as in the file, or 3"
              value={submission.k}
              onChange={(k) => revise({ ...submission, k, moves: [] })}
            />
            <PartitionOptions
              options={submission.options}
              onChange={(options) => revise({ ...submission, options, moves: [] })}
            />
          </div>
        )}
      </Section>
    </>
  );
  return (
    <View
      desk={desk}
      panel={panel}
      error={error}
      zone={{ label: "Drop a partition", onFile: open }}
    >
      <Caption {...(result ? verdictOf(result) : pending ? WORKING : WAITING)} />
      {network && <Stage network={network} layers={layers} follow={chosen?.light?.focus} />}
    </View>
  );
}

function list({ report, graph }: Result): Finding[] {
  return findingsOf(report, isDrawable(graph) ? indexer(graph) : () => []);
}

/** Lights the chosen finding alone, or else all of them. */
function light(result: Result | undefined, findings: Finding[], chosen?: Finding): Layers {
  if (!result) return BARE;
  if (chosen) return { paths: result.paths, ...chosen.light };
  return {
    paths: result.paths,
    faults: findings.flatMap((finding) => finding.light?.faults ?? []),
    links: findings.flatMap((finding) => finding.light?.links ?? []),
  };
}
