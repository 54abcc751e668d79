import { useTRPCClient } from "../shell/api.ts";
import { ProviderButton } from "./ProviderButton.tsx";
import { useWays } from "./use-ways.ts";

/** The OpenID provider as the first choice above a form, if there is one. */
export function ProviderChoice(intent: { next?: string; invitation?: string }) {
  const { access } = useTRPCClient();
  const provider = useWays().data?.provider;
  if (!provider) return null;
  return (
    <>
      <ProviderButton size="lg" className="w-full" begin={() => access.signInByProvider.mutate(intent)}>
        Continue with {provider}
      </ProviderButton>
      <p className="flex items-center gap-3 text-faint text-xs before:flex-1 before:border-t before:border-line after:flex-1 after:border-t after:border-line">
        or
      </p>
    </>
  );
}
