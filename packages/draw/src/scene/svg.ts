import { CHARACTER_WIDTH, FONT, labelsOf, LONGEST } from "./labels.js";
import { type LegendEntry, legendOf, SAMPLE_HEIGHT } from "./legend.js";
import { type Mark, marksOf } from "./marks.js";
import { round } from "./outlines.js";
import { type Palette, PALETTES, type Theme } from "./palette.js";
import type { Scene } from "./scene.js";
import { extent, fit, spacingOf } from "./view.js";
import { type Attributes, element, escape, labelAttributes, markAttributes } from "./xml.js";

/** One scene of a picture, under its title. */
export interface Panel {
  readonly scene: Scene;
  readonly title?: string | undefined;
}

export interface SvgOptions {
  /** `"light"` by default. The picture brings its own background, so it reads on any page. */
  theme?: Theme | undefined;
  /** The width in pixels. By default it grows with the graph, from 480 to 2,400 a panel. */
  width?: number | undefined;
}

const PANEL_WIDTH = { least: 480, most: 2400 };
/** The pixels from a vertex to the next. Names outside the vertices, arrows and costs need more. */
const SPACING = { tight: 48, roomy: 70 };
const MARGIN = 36;
const TITLE = { size: 15, height: 30 };
const LEGEND = { size: 13, gap: 22, padding: 18, rowHeight: 26 };

/** A standalone SVG of the panels side by side, each with its legend. Takes linear time. */
export function toSvg(panels: readonly Panel[], options: SvgOptions = {}): string {
  const palette = PALETTES[options.theme ?? "light"];
  const width = Math.round(
    options.width ? options.width / panels.length : widthFor(panels[0].scene),
  );
  const drawn = panels.map((panel) => drawPanel(panel, width, palette));
  const size = { width: width * panels.length, height: Math.max(...drawn.map((p) => p.height)) };
  const border = { stroke: palette.edge, "stroke-opacity": 0.6 };
  const card = { x: 0.5, y: 0.5, width: size.width - 1, height: size.height - 1, rx: 10 };
  const title = panels.flatMap((panel) => panel.title ?? []).join(". ") || "A path partition";

  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: "img",
    "font-family": FONT,
  };
  const content = lines([
    element("title", {}, escape(title)),
    element("rect", { ...card, fill: palette.paper, ...border }),
    ...drawn.flatMap(({ parts }, i) => [
      ...(i > 0 ? [element("path", { d: `M${i * width} 0V${size.height}`, ...border })] : []),
      group(i * width, 0, parts),
    ]),
  ]);
  return `${element("svg", root, content)}\n`;
}

function spans(positions: ArrayLike<number>): number[] {
  return [extent(positions, 0), extent(positions, 1)].map(([least, most]) => most - least);
}

function widthFor({ positions, ids = [], directed, costs }: Scene): number {
  const isShort = Array.from(ids).every((id) => String(id).length <= LONGEST.inside);
  const pixels = isShort && !directed && !costs ? SPACING.tight : SPACING.roomy;
  const wanted = (pixels * Math.max(...spans(positions))) / spacingOf(positions);
  return Math.min(Math.max(wanted + 2 * MARGIN, PANEL_WIDTH.least), PANEL_WIDTH.most);
}

function drawPanel({ scene, title }: Panel, width: number, palette: Palette) {
  // The drawing is as high as it needs to be, up to a square.
  const { scale } = fit(scene.positions, width, width, MARGIN);
  const height = Math.ceil(scale * spans(scene.positions)[1]) + 2 * MARGIN;
  const view = fit(scene.positions, width, height, MARGIN);
  const top = title === undefined ? 0 : TITLE.height;
  const legend = drawLegend(legendOf(scene, palette), width, palette);
  const labels = labelsOf(scene, view, palette).map((label) =>
    text(label.text, labelAttributes(label)),
  );
  const parts = [
    ...(title === undefined ? [] : [drawTitle(title, width, palette)]),
    group(0, top, [...marksOf(scene, view, palette).map(path), ...labels]),
    group(0, top + height, legend.parts, { class: "legend" }),
  ];
  return { parts, height: top + height + legend.height };
}

/** A long title shrinks to fit. */
function drawTitle(title: string, width: number, { ink }: Palette): string {
  const room = (width - 2 * LEGEND.padding) / (CHARACTER_WIDTH * title.length);
  const font = { "font-size": round(Math.min(TITLE.size, room)), "font-weight": 600 };
  return text(title, { x: LEGEND.padding, y: TITLE.height, fill: ink, ...font });
}

/** Sets the entries in rows, like words. */
function drawLegend(entries: LegendEntry[], width: number, { ink }: Palette) {
  const { size, gap, padding, rowHeight } = LEGEND;
  let [x, y] = [padding, 0];
  const parts = entries.map((entry) => {
    const indent = entry.width + 4;
    const length = indent + 0.9 * CHARACTER_WIDTH * size * entry.text.length;
    if (x > padding && x + length > width - padding) [x, y] = [padding, y + rowHeight];
    const baseline = round(SAMPLE_HEIGHT / 2 + 0.35 * size);
    const words = text(entry.text, { x: indent, y: baseline, fill: ink, "font-size": size });
    const part = group(round(x), y, [...entry.marks.map(path), words]);
    x += length + gap;
    return part;
  });
  return { parts, height: y + SAMPLE_HEIGHT + padding };
}

const lines = (parts: string[]): string => `\n${parts.join("\n")}\n`;
const path = (mark: Mark): string => element("path", markAttributes(mark));
const text = (words: string, attributes: Attributes) => element("text", attributes, escape(words));

function group(x: number, y: number, parts: string[], attributes: Attributes = {}): string {
  return element("g", { ...attributes, transform: `translate(${x} ${y})` }, lines(parts));
}
