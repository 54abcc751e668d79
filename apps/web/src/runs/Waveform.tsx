import { request } from "../shell/request.ts";

const BARS = 40;

/** How loud a sound is along its length, from 0 to 1. */
export async function readPeaks(url: string): Promise<number[]> {
  const bytes = await (await request(url)).arrayBuffer();
  const samples = (await new OfflineAudioContext(1, 1, 8000).decodeAudioData(bytes)).getChannelData(0);
  const span = samples.length / BARS;
  const peaks = Array.from({ length: BARS }, (_, bar) =>
    samples.subarray(bar * span, (bar + 1) * span).reduce((most, sample) => Math.max(most, Math.abs(sample)), 0),
  );
  const loudest = Math.max(...peaks, 0.01);
  return peaks.map((peak) => peak / loudest);
}

/** A sound's peaks as bars. */
export function Waveform({ peaks, className }: { peaks: number[]; className: string }) {
  const bars = peaks.map((peak, at) => `M${at * 4 + 2} ${30 - peak * 28}v${Math.max(0.1, peak * 56)}`);
  return (
    <svg aria-hidden="true" viewBox={`0 0 ${peaks.length * 4} 60`} className={className}>
      <path d={bars.join("")} stroke="currentColor" strokeWidth="2.2" strokeLinecap="round" />
    </svg>
  );
}
