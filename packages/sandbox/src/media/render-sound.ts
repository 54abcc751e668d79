import { Random } from "../art/random.ts";
import type { Theme } from "../nodes/value.ts";

const RATE = 22_050;
const SECONDS = 2;
const PENTATONIC = [0, 2, 4, 7, 9, 12] as const;

/** A soft chime of four notes, as 16-bit mono WAV. */
export function renderSound(theme: Theme): Buffer {
  const random = new Random(theme.digest);
  const notes = [0, 0.2, 0.4, 0.6].map((start) => ({ start, hertz: 392 * 2 ** (random.pick(PENTATONIC) / 12) }));
  const wav = Buffer.alloc(44 + RATE * SECONDS * 2);
  wav.write("RIFF....WAVEfmt ");
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.writeUInt32LE(16, 16);
  wav.writeUInt16LE(1, 20);
  wav.writeUInt16LE(1, 22);
  wav.writeUInt32LE(RATE, 24);
  wav.writeUInt32LE(RATE * 2, 28);
  wav.writeUInt16LE(2, 32);
  wav.writeUInt16LE(16, 34);
  wav.write("data", 36);
  wav.writeUInt32LE(wav.length - 44, 40);
  for (let at = 0; at < RATE * SECONDS; at++) {
    const level = notes.reduce((sum, { start, hertz }) => {
      const time = Math.max(0, at / RATE - start);
      return sum + Math.sin(2 * Math.PI * hertz * time) * Math.min(1, time * 100) * Math.exp(-4 * time);
    }, 0);
    wav.writeInt16LE(Math.round(level * 5000), 44 + at * 2);
  }
  return wav;
}
