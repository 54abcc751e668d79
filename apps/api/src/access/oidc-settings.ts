import { StartError } from "../start-error.ts";
import { ROLES, type Role } from "./caller.ts";

/** The OpenID provider that people may sign in through. */
export interface OidcSettings {
  /** With no slash at its end. */
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** What people call it. */
  label: string;
  /** Anyone with a verified email at one of these joins with no invitation, as `role`. */
  domains: string[];
  role: Role;
}

type Env = Record<string, string | undefined>;

/** Reads the `GESSO_OIDC_` variables, if any is set. */
export function readOidcSettings(env: Env): OidcSettings | undefined {
  const read = (name: string) => env[name]?.trim() ?? "";
  const given = Object.keys(env).find((name) => name.startsWith("GESSO_OIDC_") && read(name));
  if (!given) return undefined;
  const need = (name: string) => {
    if (read(name)) return read(name);
    throw new StartError(`${given} is set, so ${name} is needed too. Set it, or unset every GESSO_OIDC_ variable.`);
  };
  const issuer = need("GESSO_OIDC_ISSUER").replace(/\/(\.well-known\/openid-configuration)?\/*$/, "");
  const url = URL.canParse(issuer) ? new URL(issuer) : undefined;
  const isLoopback = url?.protocol === "http:" && /^(127(\.\d+){3}|localhost|\[::1\])$/.test(url.hostname);
  if (url?.protocol !== "https:" && !isLoopback)
    throw new StartError(`GESSO_OIDC_ISSUER must be an https address such as https://id.example.com, not "${issuer}".`);
  const [clientId, clientSecret] = [need("GESSO_OIDC_CLIENT_ID"), need("GESSO_OIDC_CLIENT_SECRET")];
  need("GESSO_PUBLIC_URL");

  const domains = read("GESSO_OIDC_DOMAINS")
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const odd = domains.find((domain) => !/^[a-z\d-]+(\.[a-z\d-]+)+$/.test(domain));
  if (odd) throw new StartError(`GESSO_OIDC_DOMAINS must list whole domains such as example.com, not "${odd}".`);
  const role = ROLES.find((known) => known === (read("GESSO_OIDC_ROLE") || "viewer"));
  if (!role || role === "admin")
    throw new StartError(`GESSO_OIDC_ROLE must be viewer, author or reviewer, not "${read("GESSO_OIDC_ROLE")}".`);
  return { issuer, clientId, clientSecret, label: read("GESSO_OIDC_LABEL") || "single sign-on", domains, role };
}
