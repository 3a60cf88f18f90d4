import type { Point, Scene, View } from "@tripath/draw/scene";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Network } from "../network.js";
import { Raster } from "./raster.js";
import { Tooltip, vertexAt } from "./tooltip.js";
import { type Camera, useCamera } from "./use-camera.js";
import { Vector } from "./vector.js";

export interface ViewportExtras {
  /** Leaves more room around the graph, for an overlay that reaches beyond it. */
  readonly roomy?: boolean;
  /** More layers for the drawing. */
  readonly overlay?: ((view: View, positions: ArrayLike<number>) => ComponentChildren) | undefined;
  /** Told of a click: the vertex under it, if any, and its place in the layout's units. */
  readonly onPick?: ((vertex: number | undefined, place: Point) => void) | undefined;
  /** Vertices for the camera to move in on, in a graph too large to be read whole. */
  readonly follow?: readonly number[] | undefined;
}

interface Props extends ViewportExtras {
  readonly network: Network;
  readonly scene: Scene;
}

/** Vertices and edges together. Up to here, SVG is redrawn within a frame. */
const MAX_FOR_VECTORS = 3000;
const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
const PANS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: PAN_STEP, y: 0 },
  ArrowRight: { x: -PAN_STEP, y: 0 },
  ArrowUp: { x: 0, y: PAN_STEP },
  ArrowDown: { x: 0, y: -PAN_STEP },
};

/** A scene that can be panned, zoomed and pointed at. */
export function Viewport({ network, scene, roomy = false, overlay, onPick, follow }: Props) {
  const { positions, endpoints } = scene;
  const camera = useCamera(network.frame ?? positions, roomy);
  const { view } = camera;
  const isMeasured = view.width > 0 && view.height > 0;
  useLayoutEffect(() => camera.follow(positions, follow), [follow, isMeasured]);

  const [pointer, setPointer] = useState<Point>();
  const hovered = pointer && vertexAt(view, positions, pointer);
  const locate = ({ clientX, clientY }: MouseEvent): Point => {
    const { left = 0, top = 0 } = camera.ref.current?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  };
  const click = (event: MouseEvent): void => {
    const at = locate(event);
    const place = { x: (at.x - view.x) / view.scale, y: (view.y - at.y) / view.scale };
    setPointer(at);
    onPick?.(vertexAt(view, positions, at), place);
  };

  const Drawing = (positions.length + endpoints.length) / 2 <= MAX_FOR_VECTORS ? Vector : Raster;
  return (
    <>
      <div
        ref={camera.ref}
        class={onPick ? "viewport picking" : "viewport"}
        role="group"
        tabIndex={0}
        aria-label={`Drawing of ${network.name}. Plus and minus zoom, 0 fits, Shift and arrows pan.`}
        onPointerMove={(event) => setPointer(event.buttons ? undefined : locate(event))}
        onPointerLeave={() => setPointer(undefined)}
        onClick={click}
        onKeyDown={(event) => steer(camera, event)}
      >
        {isMeasured && <Drawing scene={scene} view={view} />}
        {isMeasured && overlay?.(view, positions)}
        {hovered !== undefined && (
          <Tooltip graph={network.graph} scene={scene} view={view} vertex={hovered} />
        )}
      </div>
      <div class="zoom" role="group" aria-label="Zoom">
        <button aria-label="Zoom out" onClick={() => camera.magnify(1 / ZOOM_STEP)}>
          −
        </button>
        <button aria-label="Zoom in" onClick={() => camera.magnify(ZOOM_STEP)}>
          +
        </button>
        <button onClick={camera.reset}>Fit</button>
      </div>
    </>
  );
}

function steer(camera: Camera, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const pan = PANS[event.key];
  if (pan && event.shiftKey) camera.pan(pan);
  else if (event.key === "+" || event.key === "=") camera.magnify(ZOOM_STEP);
  else if (event.key === "-") camera.magnify(1 / ZOOM_STEP);
  else if (event.key === "0") camera.reset();
  else return;
  event.preventDefault();
}
