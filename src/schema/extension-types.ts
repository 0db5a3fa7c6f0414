// What the standard's schemas do not say: Microsoft's extension elements. The notation is that of content-model.ts.

/** The type of each extension element: one of the standard's, or one of `EXTENSION_CONTENTS`. */
export const EXTENSION_ELEMENT_TYPES: Readonly<Record<string, string>> = {
  "a14:hiddenEffects": "a:CT_EffectProperties",
  "a14:hiddenFill": "a:CT_FillProperties",
  "a14:hiddenLine": "a:CT_LineProperties",
  "a14:hiddenScene3d": "a:CT_Scene3D",
  "a14:hiddenSp3d": "a:CT_Shape3D",

  "c14:spPr": "a:CT_ShapeProperties",
  "c15:layout": "c:CT_Layout",
  "c15:spPr": "a:CT_ShapeProperties",
  "c15:tx": "c:CT_Tx",

  "cs:bodyPr": "a:CT_TextBodyProperties",
  "cs:defRPr": "a:CT_TextCharacterProperties",
  "cs:spPr": "a:CT_ShapeProperties",

  "cx:rich": "a:CT_TextBody",
  "cx:spPr": "a:CT_ShapeProperties",
  "cx:txPr": "a:CT_TextBody",

  "dsp:cNvPr": "a:CT_NonVisualDrawingProps",
  "dsp:cNvSpPr": "a:CT_NonVisualDrawingShapeProps",
  "dsp:extLst": "a:CT_OfficeArtExtensionList",
  "dsp:grpSpPr": "a:CT_GroupShapeProperties",
  "dsp:sp": "dsp:CT_Shape",
  "dsp:spPr": "a:CT_ShapeProperties",
  "dsp:style": "a:CT_ShapeStyle",
  "dsp:txBody": "a:CT_TextBody",
  "dsp:txXfrm": "a:CT_Transform2D",

  "p14:cNvPr": "a:CT_NonVisualDrawingProps",
  "p14:media": "p14:CT_Media",
  "p14:nvPr": "p:CT_ApplicationNonVisualDrawingProps",
  "p14:section": "p14:CT_Section",
  "p14:sectionLst": "p14:CT_SectionList",
  "p14:sldIdLst": "p14:CT_SectionSlideIdList",
  "p14:xfrm": "a:CT_Transform2D",

  "p188:authorLst": "p188:CT_AuthorList",
  "p188:cm": "p188:CT_Comment",
  "p188:cmLst": "p188:CT_CommentList",
  "p188:extLst": "p:CT_ExtensionList",
  "p188:pos": "a:CT_Point2D",
  "p188:reply": "p188:CT_CommentReply",
  "p188:replyLst": "p188:CT_CommentReplyList",
  "p188:txBody": "a:CT_TextBody",
};

/** The children of each extension type. An entry for a type of the standard replaces the generated one. */
export const EXTENSION_CONTENTS: Readonly<Record<string, string>> = {
  // In a frame, c:chart is a reference to the chart's part.
  "a:CT_GraphicalObjectData": "any|c:chart=c:CT_RelId*",

  "dsp:CT_Shape": "dsp:nvSpPr dsp:spPr dsp:style? dsp:txBody? dsp:txXfrm? dsp:extLst?",

  "p14:CT_Media": "p14:trim? p14:fade? p14:bmkLst? p14:extLst?",
  "p14:CT_Section": "p14:sldIdLst p14:extLst?",
  "p14:CT_SectionList": "p14:section+",
  "p14:CT_SectionSlideIdList": "p14:sldId*",

  "p188:CT_AuthorList": "p188:author*",
  "p188:CT_Comment":
    "pc:sldMkLst|ac:deMkLst|ac:txMkLst|p188:unknownAnchor* p188:pos? p188:replyLst? p188:txBody? p188:extLst?",
  "p188:CT_CommentList": "p188:cm*",
  "p188:CT_CommentReply": "p188:txBody? p188:extLst?",
  "p188:CT_CommentReplyList": "p188:reply*",
};
