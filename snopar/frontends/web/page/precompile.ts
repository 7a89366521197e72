// Run by Node when a site is written: only Pyodide's own Python can make bytecode for it.

import { loadPyodide } from "pyodide";

declare const process: { argv: string[] };

const [runtime, folder = ""] = process.argv.slice(2);
const pyodide = await loadPyodide({ indexURL: runtime });
pyodide.mountNodeFS("/build", folder);
pyodide.runPython(`
import sys
sys.dont_write_bytecode = True
sys.path.insert(0, "/build/packages")
from snopar.frontends.web.bytecode import write_archives
write_archives("/build")
`);
