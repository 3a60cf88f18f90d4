/** Rewrites the near relatives of JSON as JSON, line for line, so that errors keep their place. */

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const TOKEN = new RegExp(
  String.raw`u?(?:${STRING})|#.*|set\(\)|[\w.]+\(|[()[\]{}]|,(?=\s*[)\]}])|[\p{L}\p{N}_.+-]+(\s*:)?`,
  "gu",
);
/** What follows the brace of a dict, and not that of a set. */
const DICT = new RegExp(String.raw`\s*(\}|u?(${STRING}|[^,:{}()'"]+|\([^()]*\))\s*:)`, "y");
const WORDS = new Map(
  Object.entries({
    True: "true",
    False: "false",
    None: "null",
    nan: "NaN",
    inf: "Infinity",
    "set()": "[]",
  }),
);
const ESCAPES = new Map(Object.entries({ n: "\n", r: "\r", t: "\t" }));

/** Whether the text has, outside double quotes, what Python or NumPy prints and JSON lacks. */
export function isPython(head: string): boolean {
  const bare = head.replace(/"(?:[^"\\]|\\.)*"?/g, '""').replace(/#.*/g, "");
  return /['(]|\{\s*-?\d+\s*:|^\s*(\w+\s*=|\{\s*\{)|^\s*\[\[[^,]*\]\s+[[.][^,]*$/.test(bare);
}

/** Tuples and sets become lists, and a call such as `EdgeView(...)` becomes its argument. */
export function pythonToJson(source: string): string {
  let text = source
    .replace(/^((?:\s*#.*\n)*\s*)\w+ *[=:]/, "$1")
    .replace(/(?<=^\w+\()<class '\w+'>,|, dtype=\S+(?=\)\s*$)/g, "");
  // NumPy prints no commas, and a tuple needs no brackets.
  if (!text.includes(","))
    text = text.replace(/'[^']*'|(?<=[\w.'\]])(?=\s+[-\w'[])/g, (s) => s || ",");
  if (/^\s*\((?!\s*[([])/.test(text)) text = `[${text}]`;
  const closers: string[] = [];
  const open = (opener: string, closer: string) => (closers.push(closer), opener);

  return text.replace(TOKEN, (token: string, colon: string | undefined, at: number) => {
    const word = WORDS.get(token);
    if (word !== undefined) return word;
    if (token === "," || token.startsWith("#")) return "";
    if (/^u?['"]/.test(token)) return JSON.stringify(unescape(token.replace(/^u?.|.$/g, "")));
    if (/^[)\]}]/.test(token)) return closers.pop() ?? token;
    if (token === "{") {
      DICT.lastIndex = at + 1;
      return DICT.test(text) ? open("{", "}") : open("[", "]");
    }
    if (token === "(" || token === "[") return open("[", "]");
    if (token.endsWith("(")) return open("", "");
    if (colon) return JSON.stringify(token.slice(0, -colon.length)) + colon;
    // Dots stand for rows that were left out, and are to be refused.
    if (/^(-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?|\.\.\.|true|false|null)$/i.test(token)) return token;
    return JSON.stringify(token.replace(/^(\d+)\.$/, "$1"));
  });
}

function unescape(text: string): string {
  return text.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U000[\da-f]{5}|.)/g, (_, code: string) =>
    code.length > 1
      ? String.fromCodePoint(parseInt(code.slice(1), 16))
      : (ESCAPES.get(code) ?? code),
  );
}

/** JSON Lines, a value on each line, as one list. Any other text stays as it is. */
export function joinLines(text: string): string {
  if (!/^\s*([[{]).*[\]}][ \t]*[\r\n]\s*\1/.test(text.slice(0, 2 ** 16))) return text;
  return `[${text.replace(/(?<=[\]}])(?=[ \t]*[\r\n]\s*[[{])/g, ",")}]`;
}
