// Run by Node when a site is written: only Pyodide's own Python can make bytecode for it.

import { loadPyodide } from "pyodide";

declare const process: { argv: string[]; exit(status: number): never };

const [runtime, folder = ""] = process.argv.slice(2);
const pyodide = await loadPyodide({ indexURL: runtime });
pyodide.mountNodeFS("/build", folder);
try {
  pyodide.runPython(`
import sys
sys.dont_write_bytecode = True
sys.path.insert(0, "/build/packages")
from snopar.frontends.web.bytecode import write_archives
write_archives("/build")
`);
} catch (error) {
  console.error(`${error}`); // Left to itself, Node would print all of Pyodide's minified source.
  process.exit(1);
}
