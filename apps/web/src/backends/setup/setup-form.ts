import type { BackendSetup } from "@gesso/api";

/** The keys that a backend can have. */
export type KeyName = "apiKey" | "headers" | "partnerKey";

/** A backend's settings as they are typed. A key is null while the stored one is kept. */
export type SetupForm = Pick<BackendSetup, "kind"> &
  Record<"url" | "name" | "slots" | "pricePerHour" | "user" | "certificate", string> &
  Record<KeyName, string | null>;

/** The form for a backend as it is, or for a new one at an address. */
export function toForm(setup: BackendSetup | undefined, url = ""): SetupForm {
  const keys = setup?.keys;
  return {
    kind: setup?.kind ?? "comfyui",
    url: setup?.url ?? url,
    name: setup?.name ?? "",
    slots: String(setup?.slots ?? 1),
    pricePerHour: String(setup?.pricePerHour ?? ""),
    user: setup?.user ?? "",
    certificate: setup?.certificate ?? "",
    // Keys that cannot be decrypted may be any of the three.
    apiKey: keys === null || keys?.apiKey ? null : "",
    headers: keys === null || keys?.headers.length ? null : "",
    partnerKey: keys === null || keys?.partnerKey ? null : "",
  };
}

/** What a form asks of the server: a blank field removes, and a kept key is left out. */
export function toRequest(form: SetupForm) {
  const key = (name: KeyName) => (form[name] === null ? undefined : form[name].trim() || null);
  return {
    kind: form.kind,
    url: form.url,
    slots: Number(form.slots),
    pricePerHour: form.pricePerHour === "" ? null : Number(form.pricePerHour),
    user: (form.kind === "comfyui" && form.user.trim()) || null,
    certificate: form.certificate.trim() || null,
    keys: { apiKey: key("apiKey"), headers: key("headers"), partnerKey: key("partnerKey") },
  };
}
