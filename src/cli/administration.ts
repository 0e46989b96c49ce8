import { makeBackup, restoreBackup } from "../store/backup";
import { backupAt, sampleFirm } from "./environment";
import { writeFile } from "./files";
import { printResult, printWarnings, type CommonOptions } from "./output";
import { connected, send, tenantOf } from "./tenant";
import { writable } from "./writable";

export async function setup(options: CommonOptions & { protect?: boolean }): Promise<void> {
  const tenant = tenantOf(options);
  await tenant.cloud.setUp(tenant.site, () => Promise.resolve(sampleFirm()));
  const lines = [`${tenant.site} ist eingerichtet.`];
  if (!options.protect) {
    const next = "Legen Sie die Mitarbeiter an und schützen Sie dann mit --protect die Vorlagen.";
    return printResult(options, { site: tenant.site }, [...lines, next]);
  }
  await (await connected(tenant)).cloud.protect();
  const administrators = (await tenant.store.staff())
    .filter((member) => member.administrator && member.mailbox)
    .map(({ mailbox }) => mailbox);
  printResult(options, { site: tenant.site, administrators }, [
    ...lines,
    `Vorlagen und Einstellungen ändern dürfen: ${administrators.join(", ")}`,
  ]);
}

export async function backup(options: CommonOptions & { output: string }): Promise<void> {
  writeFile(options.output, await makeBackup((await writable(options)).database));
  printResult(options, { files: [options.output] }, [`Geschrieben: ${options.output}`]);
}

export async function restore(path: string, options: CommonOptions & { dryRun?: boolean }): Promise<void> {
  const [data, tenant] = [backupAt(path), tenantOf(options)];
  const restored = await restoreBackup((await connected(tenant)).cloud.database, data);
  if (!options.dryRun) await send(tenant);
  printWarnings(restored.warnings);
  const outcome = options.dryRun ? "würden wiederhergestellt" : "wiederhergestellt";
  printResult(options, restored, [`${restored.records} Einträge und ${restored.files} Vorlagen ${outcome}.`]);
}
