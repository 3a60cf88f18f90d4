import { type Point, project, radiusOf, type View } from "@tripath/draw/scene";
import { useState } from "preact/hooks";
import { Chip } from "../../controls/fields.js";
import type { Desk } from "../../hooks/use-network.js";
import type { Network } from "../../network.js";
import type { ViewportExtras } from "../../stage/viewport.js";
import { addVertex, EMPTY, MAX_EDITABLE_VERTICES, removeVertex, toggleEdge } from "./edits.js";

interface Session {
  /** Opening any other graph ends the session. */
  readonly network: Network;
  readonly history: readonly Network[];
  readonly selected?: number | undefined;
}

/** An empty sheet is always being edited. */
const BLANK: Session = { network: EMPTY, history: [] };

/** Editing by clicks and keys: the controls, and what the stage needs. */
export function useEditor({ network, open }: Desk) {
  const [latest, setSession] = useState<Session>();
  const session = [latest, BLANK].find((candidate) => candidate?.network === network);
  const { history = [], selected } = session ?? {};

  const show = (next: Network, past: readonly Network[]): void => {
    setSession({ network: next, history: past });
    open({ network: next });
  };
  const apply = (next: Network) => show(next, [...history, network]);
  const select = (v: number | undefined) => setSession({ network, history, selected: v });
  const pick = (v: number): void => {
    if (selected === undefined) select(v);
    else if (selected === v) select(undefined);
    else apply(toggleEdge(network, selected, v));
  };
  const click = (v: number | undefined, place: Point): void => {
    if (v !== undefined) pick(v);
    else if (selected === undefined) apply(addVertex(network, place));
    else apply(toggleEdge(addVertex(network, place), selected, network.graph.vertexCount));
  };
  const press = (event: KeyboardEvent, v: number): void => {
    if (event.key === "Enter" || event.key === " ") pick(v);
    else if (event.key === "Delete" || event.key === "Backspace") apply(removeVertex(network, v));
    else if (event.key === "Escape") select(undefined);
    else return;
    event.preventDefault();
  };

  const handles = (view: View, positions: ArrayLike<number>) =>
    Array.from(network.graph.ids, (id, v) => {
      const { x, y } = project(view, positions, v);
      return (
        <circle
          class="handle"
          cx={x}
          cy={y}
          r={1.35 * radiusOf(view) + 4}
          role="button"
          tabindex={0}
          aria-label={`Vertex ${id}`}
          aria-pressed={v === selected}
          onKeyDown={(event) => press(event, v)}
        />
      );
    });

  // A new edge would have no cost.
  const { vertexCount, costs } = network.graph;
  const canEdit = network.positions && !costs && vertexCount <= MAX_EDITABLE_VERTICES;
  const controls = (session ?? canEdit) && (
    <>
      <div class="row">
        <Chip
          chosen={session !== undefined}
          onChoose={() => setSession(session ? undefined : { network, history: [] })}
        >
          Edit by clicking
        </Chip>
        {session && (
          <button
            disabled={history.length === 0}
            onClick={() => show(history[history.length - 1], history.slice(0, -1))}
          >
            Undo
          </button>
        )}
        {selected !== undefined && (
          <button onClick={() => apply(removeVertex(network, selected))}>Delete vertex</button>
        )}
      </div>
      {session && (
        <p class="hint">
          Click a free spot to add a vertex. Click two vertices to join or part them.
        </p>
      )}
    </>
  );
  const extras: ViewportExtras = session
    ? { overlay: (...at) => <svg class="layer">{handles(...at)}</svg>, onPick: click }
    : {};
  return { controls, extras };
}
