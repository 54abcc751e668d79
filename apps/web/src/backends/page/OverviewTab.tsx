import type { BackendView } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { Facts } from "../../design/Facts.tsx";
import { Section } from "../../design/Section.tsx";
import { BackendNotices } from "../BackendNotices.tsx";
import { Devices } from "../Devices.tsx";
import { KINDS } from "../kinds.ts";
import { useManager } from "../manager/use-manager.ts";
import { QueueSection } from "./QueueSection.tsx";
import { UnfitTemplates } from "./UnfitTemplates.tsx";
import { WithInventory } from "./WithInventory.tsx";

/** What a backend is doing, what it cannot run, and what it runs on. */
export function OverviewTab({ backend }: { backend: BackendView }) {
  const { name, url, kind, slots, pricePerHour, currency, health, broken } = backend;
  const { manager } = useManager(name);
  const environment = health.up ? health.environment : undefined;
  const price = pricePerHour?.toLocaleString(undefined, { style: "currency", currency, maximumFractionDigits: 4 });
  const runs = (
    <Link to="/runs" search={{ backend: name }} className="link text-xs">
      Its runs
    </Link>
  );
  return (
    <>
      <BackendNotices backend={backend} />
      <div className="grid gap-x-10 gap-y-7 md:grid-cols-[minmax(0,1fr)_22rem]">
        <div className="min-w-0 space-y-7">
          {health.up && <QueueSection name={name} />}
          <Section title="Approved templates">
            <WithInventory name={name}>
              {({ unfit }) => <UnfitTemplates backend={name} unfit={unfit} broken={broken} />}
            </WithInventory>
          </Section>
        </div>
        <div className="min-w-0 space-y-7">
          {environment && environment.devices.length > 0 && (
            <Section title="Devices">
              <div className="space-y-2">
                <Devices devices={environment.devices} />
              </div>
            </Section>
          )}
          <Section title="Details" aside={runs}>
            <Facts
              rows={[
                ["Address", url],
                ["Kind", KINDS[kind].label],
                ["Slots", slots],
                ["Price", price && `${price} an hour`],
                ["ComfyUI", environment?.comfyui],
                ["PyTorch", environment?.pytorch],
                ["Python", environment?.python],
                ["System", environment?.os],
                ["Nodes", health.up && health.contents?.nodeClasses],
                ["Manager", manager && ("version" in manager ? manager.version : manager.state === "absent" && "None")],
              ]}
            />
          </Section>
        </div>
      </div>
    </>
  );
}
