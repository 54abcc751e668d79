import { useMutation } from "@tanstack/react-query";
import { ShieldCheck } from "lucide-react";
import type { ComponentProps } from "react";
import { Button } from "../design/Button.tsx";
import { Notice } from "../design/Notice.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { useWays } from "./use-ways.ts";

interface ProviderButtonProps extends ComponentProps<typeof Button> {
  /** Asks the server where the provider is. */
  begin: () => Promise<{ url: string }>;
}

/** Leaves for the OpenID provider, or says why it cannot. */
export function ProviderButton({ begin, children, ...look }: ProviderButtonProps) {
  const home = useWays().data?.publicUrl ?? location.origin;
  const leave = useMutation({
    // The provider answers to the public address, which would not have a cookie that was set at this one.
    mutationFn: async () =>
      home === location.origin ? (await begin()).url : location.href.replace(location.origin, home),
    onSuccess: (url) => location.assign(url),
  });
  return (
    <>
      <Button icon={ShieldCheck} busy={leave.isPending} onClick={() => leave.mutate()} {...look}>
        <span className="truncate">{children}</span>
      </Button>
      {leave.error && <Notice tone="bad">{readFailure(leave.error).message}</Notice>}
    </>
  );
}
