import { costWords, counted, figure } from "../../words.js";
import type { Run } from "./use-solver.js";

/** Paths, bound and gap, and what they mean. */
export function Score({ run }: { run: Run }) {
  const { standing, answer } = run;
  const figures = {
    Paths: standing?.count,
    "Lower bound": standing?.lowerBound,
    Gap: standing && standing.count - standing.lowerBound,
    ...(answer?.cost !== undefined && { Cost: answer.cost, "Cost bound": answer.costBound }),
  };
  return (
    <>
      <dl class="score">
        {Object.entries(figures).map(([name, value]) => (
          <div>
            <dt>{name}</dt>
            <dd aria-label={name}>{value === undefined ? "–" : figure(value)}</dd>
          </div>
        ))}
      </dl>
      <p class="verdict" role="status">
        <Verdict {...run} />
      </p>
    </>
  );
}

function Verdict({ answer, error, stopped }: Run) {
  if (error) return <b>Not solved.</b>;
  if (!answer) return <b>{stopped ? "Stopping…" : "Solving…"}</b>;
  const { count, lowerBound, guarantee, external, seconds } = answer;
  const time = `${stopped ? "Stopped after" : "Solved in"} ${seconds.toFixed(2)} s.`;
  const bound = external?.certifiedBound === lowerBound ? "cost bound" : "bound";
  const source = external && ` The ${bound} rests on ${external.solver}, with no certificate.`;
  const cost = costWords(answer);
  if (count === lowerBound) {
    return (
      <>
        <b class="good">Optimal: no partition has fewer paths.</b> {cost} {time}
        {source}
      </>
    );
  }
  return (
    <>
      <b>At most {counted(count - lowerBound, "path")} above the optimum.</b> {cost} {time}
      {guarantee && ` Worst-case ratio ${guarantee}.`}
      {source}
    </>
  );
}
