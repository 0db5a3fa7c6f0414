// Ships in dist, where it turns what pack-enumerations.js wrote back into objects.

export const usualToken = (name) => name[0].toLowerCase() + name.slice(1);

/** Members are `Name=token`, or `Name` where the token is the usual one, or `Name=` where it is undefined. */
export function unpackEnumeration(members) {
  return Object.fromEntries(
    members.split(" ").map((member) => {
      const [name, token = usualToken(name)] = member.split("=");
      return [name, token || undefined];
    }),
  );
}

/** Some of an enumeration's tokens, apart by `|`. `steps` lead from each one's position to that of the next. */
export function pickTokens(members, steps) {
  const tokens = Object.values(unpackEnumeration(members));
  let position = -1;
  return steps.map((step) => tokens[(position += step)]).join("|");
}
