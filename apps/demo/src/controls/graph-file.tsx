import type { Desk } from "../hooks/use-network.js";
import type { Network } from "../network.js";
import { FileButtons } from "./file-buttons.js";
import { Warnings } from "./notes.js";
import { GraphOptions } from "./reading-options.js";

export function About({ network }: { network: Network }) {
  const { firstEdges = [] } = network;
  return (
    <>
      <p class="about">
        <b>{network.name}</b> {network.summary}
      </p>
      {firstEdges.length > 1 && <p class="hint">It starts with {firstEdges.join(", ")}.</p>}
      <Warnings messages={network.warnings} />
    </>
  );
}

/** Opens a graph file, and reads the last one again with other options. */
export function GraphFile({ desk: { source, open } }: { desk: Desk }) {
  const file = "file" in source ? source.file : undefined;
  const options = ("file" in source && source.options) || {};
  return (
    <>
      <FileButtons noun="graph" sample={"a b\nb c\nc d"} onFile={(next) => open({ file: next })} />
      {file && (
        <GraphOptions key={file} options={options} onChange={(to) => open({ file, options: to })} />
      )}
    </>
  );
}
