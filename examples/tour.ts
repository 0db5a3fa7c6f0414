import { readFile } from "node:fs/promises";
import {
  BevelPresetType,
  CameraPresetType,
  cm,
  Color,
  FillType,
  LightingDirection,
  LightRigPresetType,
  MaterialPresetType,
  NullableBool,
  Presentation,
  SaveFormat,
  ShapeType,
} from "slidewright";

// Open and save. open() takes a path, a file URL, bytes, an ArrayBuffer, a Blob or a stream.
const opened = await Presentation.open("input.pptx");
console.log(opened.slides.length);
await opened.save("output.pptx", SaveFormat.Pptx); // the format is optional: the extension decides
const bytes: Uint8Array = await opened.toBytes(); // also toBlob() and toStream()

// A new deck is 960 x 540 points, with one blank slide. Layout 0 is Blank, which is also addEmptySlide's
// default; the other ten usual layouts follow in PowerPoint's order.
const pres = new Presentation();
const slide = pres.slides.get(0);
pres.slides.addEmptySlide(pres.layoutSlides.get(0));

// Shapes and text
const shape = slide.shapes.addAutoShape(ShapeType.Rectangle, 50, 50, 300, 100);
shape.textFrame.text = "Bold blue heading";
const format = shape.textFrame.paragraphs.get(0).portions.get(0).portionFormat;
format.fontHeight = 28;
format.fontBold = NullableBool.True;
format.fillFormat.fillType = FillType.Solid;
format.fillFormat.solidFillColor.color = Color.fromArgb(255, 0, 70, 127);

// Fills
shape.fillFormat.fillType = FillType.Solid;
shape.fillFormat.solidFillColor.color = Color.fromArgb(255, 30, 120, 200);

// Effects. enable...() returns the effect, which outerShadowEffect and glowEffect also hold.
const shadow = shape.effectFormat.enableOuterShadowEffect();
shadow.set({ blurRadius: 10, direction: 315, distance: 8 });
shadow.shadowColor.color = Color.fromArgb(128, 0, 0, 0);
const glow = shape.effectFormat.enableGlowEffect();
glow.radius = 15;
glow.color.color = Color.fromArgb(200, 255, 200, 0);

// 3D
const threeD = shape.threeDFormat;
threeD.bevelTop.set({ bevelType: BevelPresetType.Circle, width: 10, height: 5 });
threeD.camera.cameraType = CameraPresetType.PerspectiveAbove;
threeD.lightRig.lightType = LightRigPresetType.Balanced;
threeD.lightRig.direction = LightingDirection.Top;
threeD.depth = 20;
threeD.material = MaterialPresetType.Metal;

// Tables: column widths, then row heights. rows[0][0] is the same cell as cell(0, 0).
const table = slide.shapes.addTable(400, 50, [120, 120, 120], [40, 40, 40]);
table.rows.get(0).get(0).textFrame.text = "Product";
table.cell(0, 1).textFrame.text = "Quantity";

// Connectors. Gluing an end puts it on its site, and it follows when the shape moves.
const box1 = slide.shapes.addAutoShape(ShapeType.Rectangle, 50, 250, 150, 60);
const box2 = slide.shapes.addAutoShape(ShapeType.Rectangle, 350, 300, 150, 60);
const connector = slide.shapes.addConnector(ShapeType.BentConnector3, 0, 0, 10, 10);
connector.startShapeConnectedTo = box1;
connector.startShapeConnectionSiteIndex = 3; // right
connector.endShapeConnectedTo = box2;
connector.endShapeConnectionSiteIndex = 1; // left

// Pictures
const image = pres.images.addImage(await readFile("logo.png"));
slide.shapes.addPictureFrame(ShapeType.Rectangle, 600, 250, 200, 150, image);

// Notes and threaded comments
slide.notesSlideManager.addNotesSlide().notesTextFrame.text = "Stress the return on investment.";
const author = pres.commentAuthors.addAuthor("Reviewer", "R");
const comment = author.comments.addComment("Please check these figures.", slide, { x: cm(2), y: cm(2) }, new Date());
comment.addReply(pres.commentAuthors.addAuthor("Editor", "E"), "Checked.");

// Document properties
const properties = pres.documentProperties;
properties.set({ title: "Q1 Results", author: "Finance Team", subject: "Quarterly Review", keywords: "Q1, finance" });
properties.setCustomPropertyValue("ReviewedBy", "Legal Team");

// Templates and merging
pres.slides.addClone(opened.slides.get(0)); // brings its layout, master and theme, once
pres.replaceText("Product", "Item"); // a string or RegExp; returns the number of matches

await pres.save("tour.pptx");
