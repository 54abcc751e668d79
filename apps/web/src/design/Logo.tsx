/** The mark: a G drawn as one wire that ends in a socket. */
export function Logo({ size = 24 }: { size?: number }) {
  return (
    <svg width={size} height={size} viewBox="0 0 32 32" aria-hidden="true" className="flex-none">
      <rect width="32" height="32" rx="8" fill="var(--color-action)" />
      <path
        d="M21.4 9.7A8.3 8.3 0 1 0 24.3 16H17"
        fill="none"
        stroke="#fbf8f1"
        strokeWidth="3"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
      <circle cx="16" cy="16" r="3" fill="#ffb547" />
    </svg>
  );
}
