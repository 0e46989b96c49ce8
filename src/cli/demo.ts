import { spawn } from "node:child_process";
import { join } from "node:path";
import { startWorkbench } from "../../workbench/server/server";
import { UserError } from "../core/problems";
import { errorCode, PACKAGE_ROOT } from "./files";
import { printResult, type CommonOptions } from "./output";

const USUAL_PORT = 3000;
const ANY_PORT = 0;
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { win32: "explorer", darwin: "open" };

export async function demo(options: CommonOptions & { port?: number; open?: boolean }): Promise<void> {
  if (options.firm !== undefined || options.today !== undefined) {
    console.error(
      "Hinweis: Die Werkbank nutzt die Daten und die Uhr des Browsers; --firm und --today gelten hier nicht.",
    );
  }
  const url = await serve(options.port);
  printResult(options, { url }, [`Die Werkbank läuft auf ${url} (beenden mit Strg+C).`]);
  if (!options.open) return;
  const opener = spawn(OPENERS[process.platform] ?? "xdg-open", [url], { stdio: "ignore", detached: true });
  opener.on("error", () => console.error("Bitte öffnen Sie diese Adresse im Browser.")).unref();
}

async function serve(port: number | undefined): Promise<string> {
  try {
    return (await startWorkbench({ port: port ?? USUAL_PORT, distDir: join(PACKAGE_ROOT, "dist") })).url;
  } catch (error) {
    if (!["EADDRINUSE", "EACCES"].includes(errorCode(error))) throw error;
    if (port === undefined) return serve(ANY_PORT);
    throw new UserError(
      `Der Port ${port} ist belegt oder gesperrt. Bitte wählen Sie mit --port einen anderen.`,
    );
  }
}
