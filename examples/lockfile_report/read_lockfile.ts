import { readFileSync } from "node:fs";
import {
  attempt,
  castArray,
  get,
  isPlainObject,
  isString,
  tryParse,
} from "@scope/toolkit";

/** One installed copy of a package. */
export interface LockedPackage {
  name: string;
  version: string;
  license: string;
  dev: boolean;
  dependencies: string[];
}

/** Shows control characters as escapes, so that a file cannot drive the terminal. */
function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Why a file cannot be reported on, in one line. */
export class LockfileError extends Error {
  constructor(path: string, cause: string) {
    super(printable(`Cannot read ${path}: ${cause}`));
  }
}

/** Reads an npm lockfile of version 2 or 3, in UTF-8 or marked UTF-16. */
export function readLockfile(path: string): LockedPackage[] {
  function fail(cause: string): never {
    throw new LockfileError(path, cause);
  }

  const [unreadable, bytes] = attempt<Uint8Array, NodeJS.ErrnoException>(() =>
    readFileSync(path)
  );
  if (unreadable) {
    fail(
      unreadable.code === "ENOENT"
        ? "there is no such file"
        : unreadable.message,
    );
  }

  const mark = bytes[0] << 8 | bytes[1];
  const encoding = mark === 0xfffe
    ? "utf-16le"
    : mark === 0xfeff
    ? "utf-16be"
    : "utf-8";
  const [undecodable, text] = attempt<string, Error>(() =>
    new TextDecoder(encoding, { fatal: true }).decode(bytes)
  );
  if (undecodable) fail(`it is not ${encoding.toUpperCase()} text`);

  const lock = tryParse<unknown>(text, undefined, {
    onError: (error) => fail(`it is not JSON (${(error as Error).message})`),
  });
  const packages = get(lock, "packages");
  if (!isPlainObject(packages)) {
    fail(
      get(lock, "lockfileVersion") === 1
        ? "lockfile version 1 lists no licences; `npm install` upgrades it"
        : 'it is not an npm lockfile, as it has no "packages" object',
    );
  }

  return Object.entries(packages).flatMap(([place, entry]) => {
    if (!isPlainObject(entry)) fail(`the entry "${place}" is not an object`);
    // The project itself, and links to workspaces that have entries of their own.
    if (place === "" || entry.link) return [];
    const textOf = (field: string, value: unknown) =>
      isString(value)
        ? printable(value)
        : fail(`the ${field} of "${place}" is not text`);
    const { dependencies = {} } = entry;
    if (!isPlainObject(dependencies)) {
      fail(`the dependencies of "${place}" are not an object`);
    }
    return {
      name: textOf("name", entry.name ?? place.split("node_modules/").at(-1)),
      version: textOf("version", entry.version ?? "unversioned"),
      // Old packages give a list of licences, or objects with a type.
      license: castArray<unknown>(entry.license ?? "not stated")
        .map((license) => textOf("licence", get(license, "type", license)))
        .join(" OR "),
      dev: entry.dev === true,
      dependencies: Object.keys(dependencies).map(printable),
    };
  });
}
