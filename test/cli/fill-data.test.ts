import { describe, expect, it } from "vitest";
import { type DataOptions, readData } from "../../src/cli/fill/data.js";
import { textAt } from "../../src/cli/fill/record.js";

const TAGS = ["first name", "zip"];
const CSV = "first name,zip\nZoë €,007\nAda,1.50\n";
const ROWS = [
  ["Zoë €", "007"],
  ["Ada", "1.50"],
];
const [ZOE, ADA] = ['{"first name":"Zoë €","zip":"007"}', '{"firstName":"Ada","zip":1.50}'];
const latin = (text: string) => Buffer.from(text, "latin1");

function read(data: string | Buffer, tags = TAGS, options: DataOptions = {}) {
  return readData(Buffer.from(data), tags, options).records.map((record) => tags.map((tag) => textAt(record, tag)));
}

describe("the data of fill", () => {
  it.each(
    Object.entries({
      plain: CSV,
      "a byte-order mark": `\ufeff${CSV}`,
      "UTF-16": Buffer.from(`\ufeff${CSV}`, "utf16le"),
      "UTF-16 without a mark": Buffer.from(CSV, "utf16le"),
      "big-endian UTF-16 without a mark": Buffer.from(CSV, "utf16le").swap16(),
      "Windows-1252": latin(CSV.replace("€", "\x80")),
      "CR line ends": CSV.replaceAll("\n", "\r"),
      semicolons: CSV.replaceAll(",", ";"),
      tabs: CSV.replaceAll(",", "\t"),
      "a sep= line": `sep=:\r\n${CSV.replaceAll(",", ":")}`,
      "blank rows": `\n${CSV.replaceAll("\n", "\n,\n \n")}`,
      "a title": `Staff, by zip\nZip\n\n${CSV}`,
      "other headers": CSV.replace("first name,zip", " FIRST_NAME , Zip "),
      "padded cells": CSV.replaceAll(",", " , "),
      "trailing delimiters": "first name,zip\nZoë €,007,\nAda,1.50,\n",
      "a repeated header": CSV.replace("Ada", "first name,zip\nAda"),
      "unused duplicate headers": "first name,zip,x,x\nZoë €,007,1,2\nAda,1.50,3,4",
      "text formulas": CSV.replace("007", '="007"'),
      "a JSON array": `// staff\n[${ZOE},${ADA},]`,
      "a wrapped array": `{"zip":"none","errors":[],"data":{"rows":[${ZOE},${ADA}]}}`,
      "fenced CSV": "```csv\n" + CSV + "```\n",
      "fenced JSON": "```json\n" + `[${ZOE},${ADA}]` + "\n```",
      "JSON Lines": `${ZOE}\r\n\r\n${ADA}\r\n`,
    }),
  )("reads %s", (_, data) => {
    expect(read(data)).toEqual(ROWS);
  });

  it.each<[string | Buffer, RegExp]>([
    ['first name,zip\n"a\nb",1\n\nSmith, Jo,2', /^line 5: The row has 3 values.*quotes/],
    ["first name,zip\nAda,1\nSmith, Jo,", /^line 3: The row has 3 values/],
    ['first name,zip\nAda,1\n"Bo,2\nCy,3', /^line 3: A quote is never closed/],
    ['first name,zip\n"Bo,2\n"Cy",3', /^line 2: .*closing quote/],
    ["first name,zip,zip\nAda,1,2", /^line 2: "zip" is given more than once/],
    ["Ada,1\nBo,2", /None of the names \("Ada", "1"\)/],
    ["first name,zip\n", /no records/],
    ["", /no records/],
    ["PK\x03\x04", /workbook.*CSV UTF-8/],
    [latin("first name,zip\n\xc8\xe2\xe0\xed,1"), /^line 2: .*--encoding/],
    [Buffer.concat([Buffer.from(CSV), latin("Ren\xe9,1")]), /^line 4: .*mixes encodings/],
    [`${ZOE}\n{"zip" 1}`, /^line 2: Not valid JSON: colon expected/],
    [`[${ZOE},3]`, /Record 2 is not an object/],
    [`{"a":[${ZOE}],"b":[${ADA}]}`, /--records a or --records b/],
  ])("names the fault of %j", (data, message) => {
    expect(() => read(data)).toThrow(message);
  });

  it("keeps quotes, line breaks and the commas of a single column", () => {
    expect(read('first name,zip\r\n"a,""b""\r\nc",12" pipe\r\nshort')).toEqual([
      ['a,"b"\nc', '12" pipe'],
      ["short", undefined],
    ]);
    expect(read("zip\n1,5\n2", ["zip"])).toEqual([["1,5"], ["2"]]);
    expect(read("first name\tzip\n\t1", TAGS)).toEqual([["", "1"]]);
  });

  it("points out rows of units and totals", () => {
    const { notices } = readData(Buffer.from("first name,zip\n,$\nAda,1\nTotal,1"), TAGS);
    expect(notices.join("\n")).toMatch(/^line 2: .*units.*\nline 4: .*totals/);
  });

  it("follows paths, and keeps long numbers", () => {
    const json = '{"a":{"b":[{"c":12345678901234567890}]},"x.y":true,"list":["p","q"],"no":null}';
    const tags = ["a.b[0].c", "A.b.0.c", "x.y", "list", "no", "a", "constructor"];
    const long = "12345678901234567890";
    expect(read(json, tags)).toEqual([[long, long, "true", "p\nq", undefined, undefined, undefined]]);
  });

  it("takes the user's word on encoding and records", () => {
    expect(read(latin("zip\n\xc8\xe2\xe0\xed"), ["zip"], { encoding: "windows-1251" })).toEqual([["Иван"]]);
    expect(read(`{"a":[${ZOE}],"b":[${ADA}]}`, TAGS, { records: "b" })).toEqual([ROWS[1]]);
  });

  it("shares a wrapper's field only where no record has it", () => {
    const json = '{"firm":"Acme","zip":"0","rows":[{"id":1,"zip":"1"},{"id":2}]}';
    expect(read(json, ["firm", "id", "zip"])).toEqual([
      ["Acme", "1", "1"],
      ["Acme", "2", undefined],
    ]);
  });
});
