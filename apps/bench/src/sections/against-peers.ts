import { count, times } from "../report/format.js";
import type { Run } from "../report/sheet.js";
import { Target } from "../report/target.js";
import { bestOf, MIN_PEER_VERTICES, outcome } from "./peers.js";
import type { Section } from "./section.js";

/** Runs nothing: it sets the stored results of tripath beside those of the peers. */
export const againstPeers: Section = async (sheet, { mode, results }) => {
  const aim = (text: string, ratio: number): Target =>
    sheet.aim(Target.atLeast(`sooner than a peer's proof: ${text}`, ratio, times));
  const isLarge = ({ vertices }: Run): boolean => vertices >= MIN_PEER_VERTICES;
  const groups = [
    {
      ours: "triples",
      peers: ["highs-triples", "cp-sat"],
      target: aim("k = 3", 100),
      counts: isLarge,
    },
    {
      ours: "long-paths",
      peers: ["highs-covers"],
      target: aim("path covers, from 1,000 vertices", 10),
      counts: isLarge,
    },
    {
      ours: "directed",
      peers: ["highs-directed"],
      target: aim("directed, where that takes over a second", 10),
      counts: ({ seconds }: Run) => seconds > 1,
    },
  ];
  sheet.header = ["graph", "section", "vertices", "tripath", "HiGHS", "CP-SAT", "sooner by"];

  for (const { ours, peers, target, counts } of groups) {
    const stored = peers.map((name) => new Map(Object.entries(results.read(name)?.runs ?? {})));
    for (const [name, runs] of Object.entries(results.read(ours)?.runs ?? {})) {
      const theirs = stored.map((rows) => rows.get(name)?.at(0));
      const present = theirs.filter((run) => run !== undefined);
      if (present.length === 0) continue;
      await sheet.row(name, () => {
        // A run that took longer than the peers may does not count: the one with no flags stands.
        const own = bestOf(runs.filter(({ seconds }, i) => i === 0 || seconds <= mode.peerLimit));
        const peer = bestOf(present);
        const [highs, cpSat = ""] = theirs.map((run) => (run ? outcome(run) : ""));
        const cells = [ours, count(own.vertices), outcome(own), highs, cpSat];
        const isProven = own.paths === own.bound;
        if (peer.paths > peer.bound) {
          return [...cells, isProven ? `over ${times(mode.peerLimit / own.seconds)}` : ""];
        }
        const ratio = isProven ? peer.seconds / own.seconds : 0;
        return [...cells, counts(peer) ? target.record(name, ratio) : times(ratio)];
      });
    }
  }
};
