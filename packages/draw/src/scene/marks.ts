import { arrowhead, bow, circle, line, round, shaft, SHAPES } from "./outlines.js";
import type { Palette } from "./palette.js";
import {
  edgesApart,
  edgesOf,
  kindOf,
  KINDS,
  pairsOf,
  type Point,
  type Scene,
  type Walks,
} from "./scene.js";
import { isVisible, project, radiusOf, type View } from "./view.js";

/** Many outlines in one style: an SVG `path`, or one stroke and fill on a canvas. */
export interface Mark {
  /** What the outlines stand for, such as `edge` or `triple-vertex`. */
  readonly role: string;
  readonly d: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

/** Rasterisers slow down more than linearly on one huge path, and XML parsers refuse it. */
const OUTLINES_PER_MARK = 500;
/** The opacity of what lies outside the focus. */
export const FADED = 0.22;

/** The part of a scene that a view shows, from the bottom layer up. Takes linear time. */
export function marksOf(scene: Scene, view: View, palette: Palette): Mark[] {
  const sheet = new Sheet(scene, view, palette);
  sheet.edges();
  sheet.reference(scene.reference ?? []);
  sheet.links(scene.links ?? []);
  sheet.pathEdges();
  sheet.faults(scene.faults ?? []);
  sheet.vertices();
  return sheet.marks;
}

type Style = Omit<Mark, "d">;

/** Collects the marks of one scene, a layer a method. */
class Sheet {
  readonly marks: Mark[] = [];
  readonly #scene: Scene;
  readonly #view: View;
  readonly #palette: Palette;
  readonly #radius: number;
  /** The stroke of a path's edge. */
  readonly #bold: number;
  readonly #focus: Set<number> | undefined;

  constructor(scene: Scene, view: View, palette: Palette) {
    this.#scene = scene;
    this.#view = view;
    this.#palette = palette;
    this.#radius = radiusOf(view);
    this.#bold = round(Math.min(0.5 + 0.65 * this.#radius, 7));
    this.#focus = scene.focus && new Set(scene.focus);
  }

  edges(): void {
    const { reference = [] } = this.#scene;
    const all = pairsOf(this.#scene).filter(([u, v]) => u !== v);
    // A solid line under a dashed one would fill its gaps.
    const edges = reference.length > 0 ? edgesApart(all, reference) : all;
    const width = round(Math.min(0.2 + this.#radius / 6, 1.4));
    this.#point({ role: "edge", stroke: this.#palette.edge, width }, edges);
  }

  /** Where a path or a link has the same edge, the reference bows out from under it. */
  reference(paths: Walks): void {
    if (paths.length === 0) return;
    const width = round(this.#bold / 3.5);
    const dash = [3 * width, 3 * width];
    const style = { role: "reference", stroke: this.#palette.ink, width, dash };
    const own = edgesApart(paths, [...this.#scene.paths, ...(this.#scene.links ?? [])]);
    this.#join(style, own);
    this.#join(style, edgesApart(paths, own), (a, b) => bow(a, b, 1.1 * this.#radius));
    const singletons = paths.filter((path) => path.length === 1).flat();
    this.#stamp(style, singletons, (centre) => circle(centre, 1.7 * this.#radius));
  }

  links(links: Walks): void {
    const width = round(0.65 * this.#bold);
    const style = { role: "link", stroke: this.#palette.ink, width, dash: [0, 1.8 * width] };
    this.#join(style, edgesOf(links));
  }

  pathEdges(): void {
    for (const kind of KINDS) {
      const edges = edgesOf(this.#scene.paths.filter((path) => kindOf(path) === kind));
      const style = { role: `${kind}-edge`, stroke: this.#palette[kind], width: this.#bold };
      const outline = this.#point(style, edges);
      if (kind === "pair" && this.#bold >= 3) {
        const width = round(this.#bold / 3);
        this.#emit(
          { role: "pair-gap", stroke: this.#palette.paper, width },
          this.#lines(edges, outline),
        );
      }
    }
  }

  faults(faults: Walks): void {
    const stroke = this.#palette.fault;
    const bold = Math.max(this.#bold, 2);
    this.#point({ role: "fault-edge", stroke, width: bold }, edgesOf(faults));
    const ring = Math.max(1.6 * this.#radius, 7);
    const style = { role: "fault-vertex", stroke, width: 2.5 };
    this.#stamp(style, faults.flat(), (centre) => circle(centre, ring));
  }

  vertices(): void {
    const { paths, positions } = this.#scene;
    const { paper, ink } = this.#palette;
    const radius = this.#radius;
    const covered = new Set(paths.flat());
    const bare = Array.from({ length: positions.length / 2 }, (_, v) => v).filter(
      (v) => !covered.has(v),
    );
    const outlined = { role: "bare-vertex", fill: paper, stroke: ink, width: round(radius / 8) };
    this.#stamp(outlined, bare, (centre) => circle(centre, radius));
    for (const kind of KINDS) {
      const vertices = paths.filter((path) => kindOf(path) === kind).flat();
      const shape = (centre: Point) => SHAPES[kind](centre, radius);
      // Paper goes under a faded vertex, so that the ends of its edges do not show through.
      if (this.#focus) this.#emit({ role: "backing", fill: paper }, this.#shapes(vertices, shape));
      this.#stamp({ role: `${kind}-vertex`, fill: this.#palette[kind] }, vertices, shape);
    }
  }

  /** Joins the ends of each edge, with an arrow if the scene is directed. Returns the line's outline. */
  #point(style: Style & { stroke: string; width: number }, edges: Walks): typeof line {
    const gap = this.#radius;
    const length = 0.45 * this.#radius + 1.4 * style.width + 1;
    const { directed } = this.#scene;
    const outline: typeof line = directed ? (a, b) => shaft(a, b, gap + length) : line;
    this.#join(style, edges, outline);
    const head = { role: `${style.role}-arrow`, fill: style.stroke };
    if (directed) this.#join(head, edges, (a, b) => arrowhead(a, b, gap, length));
    return outline;
  }

  #join(style: Style, edges: Walks, outline = line): void {
    const lit = ([u, v]: readonly number[]) => this.#isLit(u) && this.#isLit(v);
    this.#fade(style, edges, lit, (part) => this.#lines(part, outline));
  }

  #lines(edges: Walks, outline = line): string[] {
    return edges.flatMap(([u, v]) => {
      const [a, b] = [this.#at(u), this.#at(v)];
      return isVisible(this.#view, a, b) ? outline(a, b) : [];
    });
  }

  #stamp(style: Style, vertices: number[], outline: (centre: Point) => string): void {
    const lit = (v: number) => this.#isLit(v);
    this.#fade(style, vertices, lit, (part) => this.#shapes(part, outline));
  }

  #shapes(vertices: number[], outline: (centre: Point) => string): string[] {
    const centres = vertices.map((v) => this.#at(v));
    return centres.filter((centre) => isVisible(this.#view, centre)).map(outline);
  }

  /** Emits the items outside the focus faintly, then those inside it. */
  #fade<Item>(
    style: Style,
    items: readonly Item[],
    isLit: (item: Item) => boolean,
    outlines: (items: Item[]) => string[],
  ): void {
    this.#emit({ ...style, opacity: FADED }, outlines(items.filter((item) => !isLit(item))));
    this.#emit(style, outlines(items.filter(isLit)));
  }

  #emit(style: Style, outlines: string[]): void {
    for (let i = 0; i < outlines.length; i += OUTLINES_PER_MARK) {
      this.marks.push({ ...style, d: outlines.slice(i, i + OUTLINES_PER_MARK).join("") });
    }
  }

  #isLit(v: number): boolean {
    return this.#focus?.has(v) ?? true;
  }

  #at(v: number): Point {
    return project(this.#view, this.#scene.positions, v);
  }
}
