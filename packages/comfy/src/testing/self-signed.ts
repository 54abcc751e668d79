import { generateKeyPairSync, sign, X509Certificate } from "node:crypto";

const hex = (digits) => Buffer.from(digits, "hex");

function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts) => der(0x30, ...parts);

/** A new key, and a certificate for 127.0.0.1 that it has signed itself. */
export function selfSigned() {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  const ed25519 = sequence(der(6, hex("2b6570")));
  const commonName = sequence(der(0x31, sequence(der(6, hex("550403")), der(12, "Gesso test"))));
  const altName = sequence(der(6, hex("551d11")), der(4, sequence(der(0x87, [127, 0, 0, 1]))));
  const facts = sequence(
    der(0xa0, der(2, [2])),
    der(2, [1]),
    ed25519,
    commonName,
    sequence(der(0x17, "200101000000Z"), der(0x18, "99991231235959Z")),
    commonName,
    publicKey.export({ type: "spki", format: "der" }),
    der(0xa3, sequence(altName)),
  );
  const certificate = sequence(facts, ed25519, der(3, [0], sign(null, facts, privateKey)));
  return { key: privateKey.export({ type: "pkcs8", format: "pem" }), cert: `${new X509Certificate(certificate)}` };
}
