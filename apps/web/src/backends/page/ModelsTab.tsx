import type { Inventory } from "@gesso/api";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { Boxes, SearchX } from "lucide-react";
import { useState } from "react";
import { Button } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { formatBytes, plural } from "../../design/format.ts";
import { SearchBox } from "../../design/SearchBox.tsx";
import { Select } from "../../design/Select.tsx";
import { ModelRow } from "./ModelRow.tsx";
import { WithInventory } from "./WithInventory.tsx";

const PAGE = 100;

/** A backend's models and embeddings, each with its metadata. */
export function ModelsTab({ name }: { name: string }) {
  return <WithInventory name={name}>{(inventory) => <Models name={name} inventory={inventory} />}</WithInventory>;
}

function Models({ name, inventory }: { name: string; inventory: Inventory }) {
  const search: Partial<Record<"tab" | "q" | "folder" | "model", string>> = useSearch({ from: "/app/backends/$name" });
  const { q = "", folder = "", model } = search;
  const navigate = useNavigate();
  const [limit, setLimit] = useState(PAGE);
  const set = (key: "q" | "folder" | "model", value: string) =>
    navigate({
      to: "/backends/$name",
      params: { name },
      search: { ...search, [key]: value || undefined },
      replace: true,
      resetScroll: false,
    });

  const files = listFiles(inventory);
  if (files.length === 0) {
    return (
      <EmptyState icon={Boxes} title={inventory.models ? "No models" : "It does not list its models"}>
        {inventory.models
          ? "Its model folders are empty. The overview has the command for each model that a template needs."
          : "This kind of backend, or a proxy before it, has no way to ask."}
      </EmptyState>
    );
  }
  const words = q.toLowerCase().split(/\s+/);
  const found = files.filter(
    (file) => (!folder || file.folder === folder) && words.every((word) => file.name.toLowerCase().includes(word)),
  );
  const bytes = found.reduce((sum, { size }) => sum + (size ?? 0), 0);
  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <SearchBox label="Search models" value={q} onChange={(text) => set("q", text)} />
        <Select
          aria-label="Folder"
          className="w-44"
          value={folder}
          onChange={({ target }) => set("folder", target.value)}
        >
          <option value="">Every folder</option>
          {[...new Set(files.map((file) => file.folder))].map((each) => (
            <option key={each}>{each}</option>
          ))}
        </Select>
        <p role="status" className="ml-auto text-faint text-xs tabular-nums">
          {plural(found.length, "file")}
          {bytes > 0 && ` · ${formatBytes(bytes)}`}
        </p>
      </div>
      {found.length === 0 && (
        <EmptyState icon={SearchX} title="No model matches">
          Try fewer words, or every folder.
        </EmptyState>
      )}
      <ul className="divide-y overflow-hidden rounded-lg border empty:hidden">
        {found.slice(0, limit).map((file) => {
          const path = `${file.folder}/${file.name}`;
          const isOpen = path === model;
          return (
            <ModelRow
              key={path}
              backend={name}
              file={file}
              isOpen={isOpen}
              onToggle={() => set("model", isOpen ? "" : path)}
            />
          );
        })}
      </ul>
      {found.length > limit && (
        <div className="text-center">
          <Button onClick={() => setLimit(limit + PAGE)}>Show more</Button>
        </div>
      )}
    </>
  );
}

/** Embeddings are a model folder where the backend lists that, and otherwise only names. */
function listFiles({ models, embeddings }: Inventory): NonNullable<Inventory["models"]> {
  if (models?.some(({ folder }) => folder === "embeddings")) return models;
  const named = (embeddings ?? []).map((name) => ({ folder: "embeddings", name, size: null, modified: null }));
  return [...(models ?? []), ...named];
}
