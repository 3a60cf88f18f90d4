import { againstPeers } from "./against-peers.js";
import { approx } from "./approx.js";
import { completion } from "./completion.js";
import { costs } from "./costs.js";
import { covers } from "./covers.js";
import { directed } from "./directed.js";
import { large } from "./large.js";
import { longPaths } from "./long-paths.js";
import { cpSat, highsCovers, highsDirected, highsTriples } from "./peers.js";
import { proofs } from "./proofs.js";
import { scaling } from "./scaling.js";
import type { Section } from "./section.js";
import { triples } from "./triples.js";
import { verifier } from "./verifier.js";

/** In the order in which they run. */
export const SECTIONS: Record<string, Section> = {
  triples,
  proofs,
  "long-paths": longPaths,
  completion,
  covers,
  directed,
  costs,
  scaling,
  large,
  approx,
  verifier,
  "highs-triples": highsTriples,
  "highs-covers": highsCovers,
  "highs-directed": highsDirected,
  "cp-sat": cpSat,
  "against-peers": againstPeers,
};
