import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

const server = process.env.GESSO_URL ?? "http://127.0.0.1:4680";

export default defineConfig({
  plugins: [react(), tailwindcss()],
  build: {
    // The content security policy refuses fonts from data: URLs.
    assetsInlineLimit: 0,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            { name: "react", test: /node_modules[\\/]react(-dom)?[\\/]/ },
            // In one chunk, so that zod is set up before any other chunk makes a schema.
            { name: "zod", test: /node_modules[\\/]zod[\\/]|no-eval\.ts/ },
          ],
        },
      },
    },
  },
  server: { proxy: { "/trpc": { target: server }, "/v1": { target: server } } },
});
