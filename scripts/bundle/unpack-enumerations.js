// Ships in dist, where it turns what pack-enumerations.js wrote back into objects.

const unpacked = new Map();

export const usualToken = (name) => name[0].toLowerCase() + name.slice(1);

/** Members are `Name=token`, or `Name` where the token is the usual one, or `Name=` where it is undefined. */
export function unpackEnumeration(members) {
  if (unpacked.has(members)) return unpacked.get(members);
  const enumeration = {};
  // This runs once, before the engine has optimised anything, and destructuring is slow then.
  members.split(" ").forEach((member) => {
    const sign = member.indexOf("=");
    if (sign < 0) enumeration[member] = usualToken(member);
    else enumeration[member.slice(0, sign)] = member.slice(sign + 1) || undefined;
  });
  // A copy has a fixed layout, which is quicker to read than that of an object that grew key by key.
  return unpacked.set(members, { ...enumeration }).get(members);
}

/** Some of an enumeration's tokens, apart by `|`. `steps` lead from each one's position to that of the next. */
export function pickTokens(members, steps) {
  const tokens = Object.values(unpackEnumeration(members));
  let position = -1;
  return steps.map((step) => tokens[(position += step)]).join("|");
}
