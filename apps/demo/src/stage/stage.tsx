import { DRAW_LIMITS, type Scene } from "@tripath/draw/scene";
import { useContext, useMemo } from "preact/hooks";
import { DownloadButton } from "../controls/download-button.js";
import { ThemeContext } from "../hooks/use-theme.js";
import { isDrawable, type Network } from "../network.js";
import { figure } from "../words.js";
import { Legend } from "./legend.js";
import { Viewport, type ViewportExtras } from "./viewport.js";

/** What a view puts on the graph. */
export type Layers = Omit<Scene, "positions" | "endpoints" | "ids" | "directed" | "costs">;

export const BARE: Layers = { paths: [] };

interface Props extends ViewportExtras {
  readonly network: Network;
  /** Memoised, as a change redraws everything. */
  readonly layers: Layers;
}

/** The drawing with its legend, or the reason why there is none. */
export function Stage({ network, layers, ...extras }: Props) {
  const theme = useContext(ThemeContext);
  const { name, graph, positions } = network;
  const { endpoints, ids, directed, costs } = graph;
  const scene = useMemo(
    () => positions && { positions, endpoints, ids, directed, costs, ...layers },
    [positions, graph, layers],
  );
  if (!scene) {
    return (
      <div class="stage">
        <p class="placeholder">{isDrawable(graph) ? LAYING_OUT : TOO_LARGE}</p>
      </div>
    );
  }
  return (
    <div class="stage">
      <Viewport network={network} scene={scene} {...extras} />
      <footer>
        <Legend scene={scene} />
        <DownloadButton
          name={name}
          ending=".svg"
          make={(tasks) => tasks.picture({ scene, title: name }, theme)}
        >
          Download picture
        </DownloadButton>
      </footer>
    </div>
  );
}

const LAYING_OUT = "Laying the graph out… A large one takes a while, and is solved meanwhile.";

const TOO_LARGE =
  `This graph is not drawn: a drawing holds at most ${figure(DRAW_LIMITS.vertices)} vertices ` +
  `and ${figure(DRAW_LIMITS.edges)} edges. It is still solved and verified.`;
