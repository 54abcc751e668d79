/** The classes by which a button that stays pressed shows it. */
export const PRESSED = "aria-pressed:border-accent aria-pressed:bg-accent/10 aria-pressed:text-accent";
