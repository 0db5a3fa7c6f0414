// A PDF states its title and author twice: in a dictionary for readers, and as XMP for archives and search engines.
import { platform } from "#platform";
import type { Presentation } from "../../presentation/presentation.js";
import { escapeText } from "../../xml/escape.js";
import type { PdfFile } from "./file.js";
import { oneLine } from "./navigation.js";
import { literal, type Ref } from "./values.js";

const PROGRAM = "Slidewright";
const NAMESPACES =
  'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/"';

export function addProperties(file: PdfFile, { documentProperties }: Presentation): { Info: Ref; Metadata: Ref } {
  const { title, author, subject, keywords, createdTime, lastSavedTime } = documentProperties;
  // The clock would make every rendering differ.
  const CreationDate = createdTime ?? lastSavedTime ?? new Date(0);
  const texts = { Title: title, Author: author, Subject: subject, Keywords: keywords };
  const entries = Object.entries({ ...texts, Creator: PROGRAM, Producer: PROGRAM });
  const Info = file.add({
    ...Object.fromEntries(entries.map(([name, text]) => [name, text ? literal(oneLine(text)) : undefined])),
    CreationDate,
    ModDate: lastSavedTime,
  });
  const description = [
    property("dc:title", title, "rdf:Alt"),
    property("dc:creator", author, "rdf:Seq"),
    property("dc:description", subject, "rdf:Alt"),
    property("pdf:Keywords", keywords),
    property("pdf:Producer", PROGRAM),
    property("xmp:CreatorTool", PROGRAM),
    property("xmp:CreateDate", CreationDate.toISOString()),
    property("xmp:ModifyDate", lastSavedTime?.toISOString()),
  ];
  const packet = [
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    `<rdf:Description rdf:about="" ${NAMESPACES}>${description.join("")}</rdf:Description>`,
    '</rdf:RDF></x:xmpmeta><?xpacket end="r"?>',
  ];
  const stream = platform.encodeUtf8(packet.join("\n"));
  return { Info, Metadata: file.write(file.reserve(), { Type: "Metadata", Subtype: "XML" }, stream) };
}

function property(name: string, text: string | undefined, list?: "rdf:Alt" | "rdf:Seq"): string {
  if (!text) return "";
  const value = escapeText(oneLine(text));
  const item = `<rdf:li${list === "rdf:Alt" ? ' xml:lang="x-default"' : ""}>${value}</rdf:li>`;
  return `<${name}>${list ? `<${list}>${item}</${list}>` : value}</${name}>`;
}
