declare module "pyodide/pyodide.asm.js";
declare module "*.css";
