import type { Catalog } from "@gesso/graph-core";
import { findSecrets, maskSecrets } from "@gesso/graph-core";
import { loadLimits } from "./load-limits.ts";
import type { Version } from "./open-version.ts";

/** Makes a function that masks, in one of these files, the API keys of them all. Its result is for showing, never for writing. */
export function keyMasker(versions: Version[], catalog: Catalog): (version: Version) => Version {
  const keys = versions.flatMap(({ document }) => findSecrets({ document }, catalog, loadLimits()).values);
  return (version) => {
    const { source, drawn } = version;
    return keys.length === 0 ? version : { ...version, ...maskSecrets({ source, ...(drawn && { drawn }) }, keys) };
  };
}
