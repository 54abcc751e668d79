/** Calls a mutation of a running server, as whoever `token` stands for, or as nobody. */
export async function mutate({ url }, path, input, token = undefined) {
  const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
  const body = JSON.stringify(JSON.stringify(input));
  const { result, error } = await (await fetch(`${url}/trpc/${path}`, { method: "POST", headers, body })).json();
  if (error) throw new Error(`${path} was refused: ${JSON.stringify(error)}`);
  return result.data && JSON.parse(result.data);
}

/** Invites someone, who joins and logs in from the command line. Gives their id, name, email, password and token. */
export async function invitePerson(gesso, role, name = role.replace(/^./, (first) => first.toUpperCase())) {
  const { link } = await mutate(gesso, "people.invite", { role }, gesso.token);
  const secret = link.split("#")[1];
  const email = `${name.toLowerCase().replace(/[^a-z\d]+/g, "-")}@example.test`;
  const person = { name, email, password: "a long enough phrase" };
  const { id } = await mutate(gesso, "access.join", { secret, ...person });
  const { token } = await mutate(gesso, "access.loginByPassword", { ...person, machine: "desk" });
  return { id, token, ...person };
}
