// Packs every published package into tarballs/, and says how to install them. Needs the build.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pack, publishedPackages, ROOT } from "./workspace.js";

const folder = join(ROOT, "tarballs");
rmSync(folder, { recursive: true, force: true });
for (const published of publishedPackages()) console.log(pack(published, folder));
console.log(`\nIn your project: npm install ${join(folder, "*.tgz")}`);
