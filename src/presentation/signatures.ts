import { unlessDamaged } from "../opc/damage.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { Collection } from "../schema/collection.js";
import type { XmlElement } from "../xml/element.js";
import { signerNames } from "./signatures-certificate.js";

/** What a digital signature says of itself. None of it is verified, so anybody could have written it. */
export interface Signature {
  /** The common name, or else the organization, that the certificate was issued to. */
  readonly signer: string | undefined;
  /** The same name of the certificate's issuer. */
  readonly issuer: string | undefined;
  /** When the deck was signed, by the signer's clock. */
  readonly time: Date | undefined;
  /** The purpose that the signer gave. */
  readonly comments: string | undefined;
}

/** A deck's digital signatures, which are listed but never verified. Saving a changed deck leaves them out. */
export class SignatureCollection extends Collection<Signature> {
  private listed: Signature[] | undefined;

  /** @internal */
  constructor(private readonly main: Part) {
    super();
  }

  /** Removes every signature. */
  clear(): void {
    const { rels } = this.main.pkg;
    for (const origin of rels.ofType(RelationshipType.signatureOrigin)) rels.remove(origin);
  }

  /** @internal */
  protected count(): number {
    return this.items.length;
  }

  /** @internal */
  protected itemAt(index: number): Signature {
    return this.items[index]!;
  }

  private get items(): Signature[] {
    const origin = this.main.pkg.rels.related(RelationshipType.signatureOrigin);
    if (!origin) return [];
    return (this.listed ??= origin.rels
      .ofType(RelationshipType.signature)
      .flatMap(({ part }) => (part ? readSignature(part) : [])));
  }
}

function readSignature(part: Part): Signature {
  const root = unlessDamaged(() => part.root);
  const details = root?.descendants("ds:SignatureProperty").flatMap(({ children }) => children) ?? [];
  const detail = (group: string, name: string): string | undefined =>
    named(named(details, group)?.children ?? [], name)?.text.trim();
  const time = new Date(detail("SignatureTime", "Value") ?? NaN);
  const comments = detail("SignatureInfoV1", "SignatureComments");
  const certificates = root?.child("ds:KeyInfo")?.descendants("ds:X509Certificate") ?? [];
  return {
    ...signerNames(certificates.map(({ text }) => text)),
    time: isNaN(time.getTime()) ? undefined : time,
    comments: comments === "" ? undefined : comments,
  };
}

/** These elements are in namespaces that have no canonical prefix. */
function named(elements: readonly XmlElement[], localName: string): XmlElement | undefined {
  return elements.find(({ name }) => name.endsWith(localName));
}
