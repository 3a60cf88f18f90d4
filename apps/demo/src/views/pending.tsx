import { Caption } from "../controls/caption.js";
import { isDrawable, type Network } from "../network.js";
import { BARE, Stage } from "../stage/stage.js";

const WORKING = { title: "Working…", text: "" };
const TOO_LARGE = {
  title: "Too large to follow",
  text: "Open a smaller graph, or choose an example.",
};
const DIRECTED = {
  title: "For undirected graphs only",
  text: "The approximation and its proof know no arcs. Open an undirected graph, or choose an example.",
};

/** Stands in for a film that is not ready, or that cannot be made of this graph. */
export function Pending({ network }: { network: Network }) {
  const { graph } = network;
  const words = graph.directed ? DIRECTED : isDrawable(graph) ? WORKING : TOO_LARGE;
  return (
    <>
      <Caption {...words} />
      <Stage network={network} layers={BARE} />
    </>
  );
}
