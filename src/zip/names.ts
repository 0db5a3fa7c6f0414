import { platform } from "#platform";

export const NOT_ASCII = /[\x80-\uFFFF]/;

/** The characters of code page 437 from 0x80 up. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** Decodes an entry's name. The UTF-8 flag is ignored, since many tools write UTF-8 without setting it. */
export function decodeName(bytes: Uint8Array): string {
  return platform.decodeUtf8(bytes) ?? Array.from(bytes, fromCp437).join("");
}

function fromCp437(byte: number): string {
  return byte < 0x80 ? String.fromCharCode(byte) : CP437.charAt(byte - 0x80);
}
