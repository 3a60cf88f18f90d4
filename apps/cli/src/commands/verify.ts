import { type CheckName, CHECKS, renderReport } from "@tripath/verifier";
import type { Command } from "commander";
import { EXIT } from "../errors.js";
import { checkInputs, printHints } from "../io/input.js";
import { printJson, printVerdict } from "../io/report.js";
import { examples } from "../options/help.js";
import {
  addGraphFlags,
  addPartitionFlags,
  GRAPH_ARGUMENT,
  type PartitionFlags,
} from "../options/reading.js";
import { oneOf, pathSize } from "../options/values.js";
import { loadBoth, readingOf, verifyFile } from "../partitions.js";

interface VerifyFlags extends PartitionFlags {
  k?: number;
  require?: CheckName[];
  json?: boolean;
}

export function defineVerify(command: Command): void {
  command
    .summary("check anyone's partition, and its claims and certificates")
    .description(
      "Check that a partition is valid, how good it provably is, and whether its claims and " +
        "certificates hold. The checker shares no code with the solver.",
    )
    .argument(...GRAPH_ARGUMENT)
    .argument("<partition>", "a partition file, or -")
    .option("-k <k>", "the most vertices on a path, or inf (default: the file's, or 3)", pathSize)
    .option("--require <checks>", `fail unless these are proven: ${CHECKS.join(",")}`, addChecks)
    .option("--json", "print the report as JSON")
    .addHelpText(
      "after",
      examples(
        "tripath verify graph.txt answer.json",
        "tripath verify graph.txt groups.csv -k 4",
        "tripath verify trips.csv rota.txt --directed -k inf --cost-column minutes",
        "tripath verify graph.txt answer.json --require locally-optimal,optimal --json",
      ),
    )
    .action(verify);
  addGraphFlags(command);
  addPartitionFlags(command);
}

function addChecks(list: string, earlier: CheckName[] = []): CheckName[] {
  const names = list.split(",").map((name) => oneOf(CHECKS)(name.trim()));
  return [...new Set([...earlier, ...names])];
}

async function verify(graphFile: string, file: string, flags: VerifyFlags): Promise<void> {
  checkInputs(graphFile, file);
  const { graph, partition } = await loadBoth(graphFile, file, flags);
  const report = {
    ...readingOf(partition),
    ...verifyFile(file, graph, partition.document, flags.k),
  };
  const required = flags.require ?? [];
  const verified =
    report.accepted && required.every((name) => report.checks[name].status === "confirmed");
  if (!verified) process.exitCode = EXIT.rejected;
  if (flags.json) printJson({ verified, required, ...report });
  else printVerdict(renderReport(report, { require: required }), verified, [report.reading]);
  printHints(report);
}
