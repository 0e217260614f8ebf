import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/**
 * Serves one packed package on loopback, as a registry would. That lets a test
 * install it by its name, exactly as its users are told to.
 */
export function serveRegistry(
  manifest: { name: string; version: string },
  tarballPath: string,
): Deno.HttpServer<Deno.NetAddr> {
  const { name, version } = manifest;
  const tarball = readFileSync(tarballPath);
  const hash = createHash("sha512").update(tarball).digest("base64");

  return Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => {
      const { origin, pathname } = new URL(request.url);
      const path = decodeURIComponent(pathname);
      const tarballUrl = `/${name}/-/${name.split("/")[1]}-${version}.tgz`;
      if (path === tarballUrl) return new Response(tarball);
      if (path !== `/${name}`) return new Response(null, { status: 404 });
      const dist = {
        tarball: origin + tarballUrl,
        integrity: `sha512-${hash}`,
      };
      return Response.json({
        name,
        "dist-tags": { latest: version },
        // pnpm holds back a release that is very new.
        time: { [version]: "2020-01-01T00:00:00.000Z" },
        versions: { [version]: { ...manifest, dist } },
      });
    },
  );
}
