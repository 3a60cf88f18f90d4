export { DRAW_LIMITS } from "../limits.js";
export { FONT, type Label, labelsOf } from "./labels.js";
export { type LegendEntry, legendOf, SAMPLE_HEIGHT } from "./legend.js";
export { type Mark, marksOf } from "./marks.js";
export { type Palette, PALETTES, type Theme } from "./palette.js";
export {
  arcKey,
  edgeKey,
  edgesApart,
  edgesOf,
  type Point,
  type Scene,
  type Walks,
} from "./scene.js";
export { type Panel, type SvgOptions, toSvg } from "./svg.js";
export { fit, project, radiusOf, spacingOf, type View } from "./view.js";
export { labelAttributes, markAttributes } from "./xml.js";
