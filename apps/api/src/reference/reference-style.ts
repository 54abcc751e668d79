/** The style sheet of the API's reference page. */
export const REFERENCE_STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f8f6f1, #131211); --panel: light-dark(#fffefc, #1b1a18); --line: light-dark(#e5e0d6, #2c2a27);
  --ink: light-dark(#211f1b, #f0ece4); --soft: light-dark(#57524a, #b8b2a7); --accent: light-dark(#3543c9, #a3aeff);
}
body { margin: 0; display: flex; background: var(--page); color: var(--ink); font: 14px/1.55 Inter, system-ui, sans-serif }
nav { position: sticky; top: 0; flex: none; align-self: start; display: grid; gap: 2px; width: 220px; padding: 28px 20px }
nav a { padding: 4px 8px; border-radius: 6px; color: var(--soft); text-decoration: none }
nav a:hover { background: var(--line); color: var(--ink) }
nav .home { margin-bottom: 12px; color: var(--ink); font: 600 20px Georgia, serif }
main { flex: 1; min-width: 0; max-width: 820px; padding: 16px 20px 80px }
h1 { font: 400 30px Georgia, serif }
h2 { margin: 0; font-size: 16px }
p { margin: 8px 0; color: var(--soft) }
section { margin-top: 20px; padding: 20px; border: 1px solid var(--line); border-radius: 12px; background: var(--panel); scroll-margin: 20px }
code, th, .route { font: 12.5px/1.7 ui-monospace, monospace; color: var(--ink); overflow-wrap: anywhere }
.route b { color: var(--accent) }
table { width: 100%; margin-top: 14px; border-collapse: collapse }
caption { padding-bottom: 4px; text-align: left; font-size: 12px; font-weight: 600; color: var(--soft) }
th, td { padding: 5px 12px 5px 0; border-top: 1px solid var(--line); text-align: left; vertical-align: top }
th { width: 34% }
i { margin-right: 6px; color: var(--soft); font-size: 12.5px; font-style: normal }
.statuses { display: flex; flex-wrap: wrap; gap: 6px; margin: 14px 0 0; font-size: 12px }
.statuses span { padding: 1px 8px; border: 1px solid var(--line); border-radius: 99px }
@media (max-width: 720px) { body { display: block } nav { position: static; padding-bottom: 0 } }
`;
