// The site packs itself, so that every hosted copy can be passed on.

import { zipSync } from "fflate";

/** `read` gives a file of the site by its name. */
export async function siteZip(read: (name: string) => Promise<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const names = JSON.parse(new TextDecoder().decode(await read("files.json"))) as string[];
  const files = await Promise.all(names.map(async (name) => [`monoidlab/${name}`, await read(name)] as const));
  return zipSync(Object.fromEntries(files));
}

export function hostedZip(site: string): Promise<Uint8Array<ArrayBuffer>> {
  return siteZip(async (name) => {
    const response = await fetch(site + name).catch(() => undefined);
    if (!response?.ok) throw new Error(`The file ${site}${name} could not be loaded, so no zip was made.`);
    return new Uint8Array(await response.arrayBuffer());
  });
}
