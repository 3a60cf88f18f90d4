import type { Graph } from "../../network.js";
import { figure, pathName } from "../../words.js";
import type { Frame } from "./frames.js";
import { amount, type Replay, TOKEN } from "./tokens.js";

const MAX_ROWS = 9;
/** The most that a path of R holds, in a replay that holds. */
const FULL_BAR = 2 * TOKEN;

/** Each path of R with its balance and its cap. Of a long list, the part that the frame concerns. */
export function Ledger({ graph, report, frame }: { graph: Graph; report: Replay; frame: Frame }) {
  const { balances } = report;
  const { held, transfer } = frame;
  const concerned = [transfer?.from, transfer?.destination];
  const urgency = (p: number) => (concerned.includes(p) ? Infinity : held[p] / balances[p].cap);
  const rows = [...balances.keys()];
  if (rows.length > MAX_ROWS) {
    rows.sort((a, b) => urgency(b) - urgency(a) || a - b).splice(MAX_ROWS);
  }
  const share = (quarters: number) => `${Math.min((100 * quarters) / FULL_BAR, 100)}%`;

  return (
    <table class="ledger" aria-label="Balances">
      {rows.length < balances.length && (
        <caption>
          The fullest {rows.length} of {figure(balances.length)} paths.
        </caption>
      )}
      <thead>
        <tr>
          <th>Path of R</th>
          <td />
          <th>Holds</th>
          <th>Cap</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((p) => (
          <tr
            key={p}
            class={held[p] > balances[p].cap ? "over" : ""}
            aria-current={concerned.includes(p)}
          >
            <th scope="row">{pathName(graph, balances[p].path)}</th>
            <td class="gauge">
              <span class="cap" style={{ width: share(balances[p].cap) }} />
              <span class="level" style={{ width: share(held[p]) }} />
            </td>
            <td>{amount(held[p])}</td>
            <td>{amount(balances[p].cap)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function typeset(formula: string): string {
  return formula
    .replace("<=", "≤")
    .replaceAll("*", "·")
    .replace(/(?<=[QR])[123]/g, (digit) => "₀₁₂₃"[Number(digit)]);
}

/** The three lines of the proof and their sum, in symbols and in this graph's numbers. */
export function Inequalities({ report }: { report: Replay }) {
  return (
    <ol class="inequalities" aria-label="Inequalities">
      {report.inequalities.map(({ name, formula, instance, holds }) => (
        <li>
          <span>{name === "sum" ? "So" : `(${name})`}</span>
          <span>{typeset(formula)}</span>
          <span class={holds ? "good" : "bad"}>
            {typeset(instance)} {holds ? "holds" : "fails"}
          </span>
        </li>
      ))}
    </ol>
  );
}
