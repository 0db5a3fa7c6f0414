import { SlidewrightError } from "../../errors.js";
import type { FontHost } from "./font-source.js";

/** Spelled out, because that is how bundlers find the files and copy them to the site. */
function bundledUrls(): Record<string, URL> {
  return {
    "Carlito_400Regular.ttf": new URL("@expo-google-fonts/carlito/400Regular/Carlito_400Regular.ttf", import.meta.url),
    "Carlito_700Bold.ttf": new URL("@expo-google-fonts/carlito/700Bold/Carlito_700Bold.ttf", import.meta.url),
    "Carlito_400Regular_Italic.ttf": new URL(
      "@expo-google-fonts/carlito/400Regular_Italic/Carlito_400Regular_Italic.ttf",
      import.meta.url,
    ),
    "Carlito_700Bold_Italic.ttf": new URL(
      "@expo-google-fonts/carlito/700Bold_Italic/Carlito_700Bold_Italic.ttf",
      import.meta.url,
    ),
    "Caladea_400Regular.ttf": new URL("@expo-google-fonts/caladea/400Regular/Caladea_400Regular.ttf", import.meta.url),
    "Caladea_700Bold.ttf": new URL("@expo-google-fonts/caladea/700Bold/Caladea_700Bold.ttf", import.meta.url),
    "Caladea_400Regular_Italic.ttf": new URL(
      "@expo-google-fonts/caladea/400Regular_Italic/Caladea_400Regular_Italic.ttf",
      import.meta.url,
    ),
    "Caladea_700Bold_Italic.ttf": new URL(
      "@expo-google-fonts/caladea/700Bold_Italic/Caladea_700Bold_Italic.ttf",
      import.meta.url,
    ),
    "Arimo_400Regular.ttf": new URL("@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf", import.meta.url),
    "Arimo_700Bold.ttf": new URL("@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf", import.meta.url),
    "Arimo_400Regular_Italic.ttf": new URL(
      "@expo-google-fonts/arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf",
      import.meta.url,
    ),
    "Arimo_700Bold_Italic.ttf": new URL(
      "@expo-google-fonts/arimo/700Bold_Italic/Arimo_700Bold_Italic.ttf",
      import.meta.url,
    ),
    "Tinos_400Regular.ttf": new URL("@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf", import.meta.url),
    "Tinos_700Bold.ttf": new URL("@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf", import.meta.url),
    "Tinos_400Regular_Italic.ttf": new URL(
      "@expo-google-fonts/tinos/400Regular_Italic/Tinos_400Regular_Italic.ttf",
      import.meta.url,
    ),
    "Tinos_700Bold_Italic.ttf": new URL(
      "@expo-google-fonts/tinos/700Bold_Italic/Tinos_700Bold_Italic.ttf",
      import.meta.url,
    ),
    "Cousine_400Regular.ttf": new URL("@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf", import.meta.url),
    "Cousine_700Bold.ttf": new URL("@expo-google-fonts/cousine/700Bold/Cousine_700Bold.ttf", import.meta.url),
    "Cousine_400Regular_Italic.ttf": new URL(
      "@expo-google-fonts/cousine/400Regular_Italic/Cousine_400Regular_Italic.ttf",
      import.meta.url,
    ),
    "Cousine_700Bold_Italic.ttf": new URL(
      "@expo-google-fonts/cousine/700Bold_Italic/Cousine_700Bold_Italic.ttf",
      import.meta.url,
    ),
    "DejaVuSans.ttf": new URL("dejavu-fonts-ttf/ttf/DejaVuSans.ttf", import.meta.url),
    "DejaVuSans-Bold.ttf": new URL("dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf", import.meta.url),
    "DejaVuSans-Oblique.ttf": new URL("dejavu-fonts-ttf/ttf/DejaVuSans-Oblique.ttf", import.meta.url),
    "DejaVuSans-BoldOblique.ttf": new URL("dejavu-fonts-ttf/ttf/DejaVuSans-BoldOblique.ttf", import.meta.url),
  };
}

export const fontHost: FontHost = {
  async packaged(name, file, baseUrl) {
    const path = `${name}/${file}`;
    const url = baseUrl === undefined ? bundledUrls()[path.split("/").at(-1)!]! : baseUrl.replace(/\/?$/, "/") + path;
    const response = await fetch(url).catch(() => undefined);
    // Many servers answer a missing file with the site's page.
    if (response?.ok && !response.headers.get("content-type")?.includes("html"))
      return new Uint8Array(await response.arrayBuffer());
    const advice = "Set fontBaseUrl to where the font packages are served, or pass fonts.";
    throw new SlidewrightError("MISSING_DEPENDENCY", `The font ${String(url)} could not be loaded. ${advice}`);
  },
  under() {
    throw new SlidewrightError("UNSUPPORTED_PLATFORM", "A browser cannot read fonts by path. Pass their bytes.");
  },
  installed: () => [],
};
