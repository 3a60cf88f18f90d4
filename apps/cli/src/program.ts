import { Command } from "commander";
import { version } from "../package.json";
import { defineDraw } from "./commands/draw.js";
import { defineGenerate } from "./commands/generate.js";
import { defineInfo } from "./commands/info.js";
import { defineReplay } from "./commands/replay.js";
import { defineSolve } from "./commands/solve.js";
import { defineVerify } from "./commands/verify.js";
import { startStatus } from "./io/status.js";
import { writeStandardOutput } from "./io/streams.js";
import { canShowStatus, writeStandardError } from "./io/terminal.js";
import { examples } from "./options/help.js";

const EXIT_CODES = `
Exit codes:
  0  done, or verified
  1  the partition is invalid, fails a required check, or carries a false claim
  2  wrong usage or unreadable input`;

/** What each command is doing when it is not reading, solving or writing. */
const ACTIVITIES: Record<string, string> = {
  solve: "checking",
  verify: "checking",
  replay: "replaying the proof",
  draw: "drawing",
  info: "counting",
  generate: "generating",
};

export function createProgram(): Command {
  const program = new Command("tripath")
    .description(
      "Split a graph's vertices into the fewest paths of at most k vertices, 3 by default.",
    )
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print a command's options and examples")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({
      writeOut: (text) => writeStandardOutput([text]),
      writeErr: writeStandardError,
      // `explain` prints every error in one style.
      outputError: () => undefined,
    })
    .exitOverride()
    .hook("preAction", (_, command) => {
      if (!command.opts().quiet && canShowStatus()) startStatus(ACTIVITIES[command.name()]);
    })
    .addHelpText(
      "after",
      examples(
        "tripath solve graph.txt -o answer.json",
        "tripath verify graph.txt answer.json",
        "tripath generate grid -n 100 | tripath solve -",
      ),
    )
    .addHelpText("after", EXIT_CODES);

  defineSolve(program.command("solve"));
  defineVerify(program.command("verify"));
  defineReplay(program.command("replay"));
  defineDraw(program.command("draw"));
  defineInfo(program.command("info"));
  defineGenerate(program.command("generate"));
  return program;
}
