import java.io.*;
import java.nio.file.*;
import java.util.*;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.poifs.crypt.*;
import org.apache.poi.poifs.crypt.agile.*;
import org.apache.poi.poifs.filesystem.*;
import org.w3c.dom.Element;

/**
 * Apache POI as the other side. In the given folder, it decrypts ours.pptx to decrypted.pptx, and encrypts plain.pptx
 * once for each further argument, such as agile-aes256-sha512.
 *
 * Debian's build lacks the schema that POI needs for the XML header of Agile encryption, so that header is read and
 * written here. The keys, the ciphers and the compound file are POI's own work.
 */
class Peer {
  static final String NAMESPACE = "http://schemas.microsoft.com/office/2006/";

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    String password = Files.readString(folder.resolve("password.txt"));
    try (POIFSFileSystem file = new POIFSFileSystem(folder.resolve("ours.pptx").toFile())) {
      Files.write(folder.resolve("decrypted.pptx"), decrypt(file, password));
    }
    byte[] plain = Files.readAllBytes(folder.resolve("plain.pptx"));
    for (int at = 1; at < args.length; at++) Files.write(folder.resolve(args[at]), encrypt(plain, args[at], password));
  }

  static EncryptionInfo infoFor(String method) {
    String[] words = method.split("-");
    return new EncryptionInfo(EncryptionMode.valueOf(words[0]), CipherAlgorithm.valueOf(words[1]),
        HashAlgorithm.valueOf(words[2]), -1, -1, null);
  }

  static byte[] decrypt(POIFSFileSystem file, String password) throws Exception {
    InputStream header = file.createDocumentInputStream("EncryptionInfo");
    header.readNBytes(8);
    Element root = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(header).getDocumentElement();
    EncryptionInfo info = infoFor("agile-aes256-sha512");
    set(info.getHeader(), "setKeySalt", root, "keyData", "saltValue");
    set(info.getHeader(), "setEncryptedHmacKey", root, "dataIntegrity", "encryptedHmacKey");
    set(info.getHeader(), "setEncryptedHmacValue", root, "dataIntegrity", "encryptedHmacValue");
    set(info.getVerifier(), "setSalt", root, "encryptedKey", "saltValue");
    set(info.getVerifier(), "setEncryptedVerifier", root, "encryptedKey", "encryptedVerifierHashInput");
    set(info.getVerifier(), "setEncryptedVerifierHash", root, "encryptedKey", "encryptedVerifierHashValue");
    set(info.getVerifier(), "setEncryptedKey", root, "encryptedKey", "encryptedKeyValue");
    Decryptor decryptor = info.getDecryptor();
    if (!decryptor.verifyPassword(password)) throw new IOException("The password was refused.");

    Mac mac = Mac.getInstance("HmacSHA512");
    mac.init(new SecretKeySpec(decryptor.getIntegrityHmacKey(), "HmacSHA512"));
    byte[] actual = mac.doFinal(readAll(file.createDocumentInputStream("EncryptedPackage")));
    if (!Arrays.equals(actual, decryptor.getIntegrityHmacValue())) throw new IOException("The integrity check failed.");
    return readAll(decryptor.getDataStream(file));
  }

  static byte[] readAll(InputStream stream) throws IOException {
    return org.apache.poi.util.IOUtils.toByteArray(stream);
  }

  static void set(Object target, String setter, Element root, String element, String attribute) throws Exception {
    String text = ((Element) root.getElementsByTagNameNS("*", element).item(0)).getAttribute(attribute);
    var method = target.getClass().getDeclaredMethod(setter, byte[].class);
    method.setAccessible(true);
    method.invoke(target, (Object) Base64.getDecoder().decode(text));
  }

  static byte[] encrypt(byte[] plain, String method, String password) throws Exception {
    EncryptionInfo info = infoFor(method);
    Encryptor encryptor = !method.startsWith("agile") ? info.getEncryptor() : new AgileEncryptor() {
      @Override
      protected void createEncryptionInfoEntry(DirectoryNode root, File content) throws IOException {
        root.createDocument("EncryptionInfo", new ByteArrayInputStream(agileHeader(info).getBytes("UTF-8")));
      }
    };
    encryptor.setEncryptionInfo(info);
    encryptor.confirmPassword(password);
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      try (OutputStream content = encryptor.getDataStream(file)) {
        content.write(plain);
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      file.writeFilesystem(out);
      return out.toByteArray();
    }
  }

  static String agileHeader(EncryptionInfo info) {
    AgileEncryptionHeader header = (AgileEncryptionHeader) info.getHeader();
    EncryptionVerifier verifier = info.getVerifier();
    String cipher = " saltSize='16' blockSize='16' cipherAlgorithm='AES' cipherChaining='ChainingModeCBC' keyBits='"
        + header.getKeySize() + "' hashSize='" + header.getHashAlgorithm().hashSize
        + "' hashAlgorithm='" + header.getHashAlgorithm().ecmaString + "'";
    return "\4\0\4\0@\0\0\0<encryption xmlns='" + NAMESPACE + "encryption'>"
        + "<keyData" + cipher + attribute("saltValue", header.getKeySalt()) + "/>"
        + "<dataIntegrity" + attribute("encryptedHmacKey", header.getEncryptedHmacKey())
        + attribute("encryptedHmacValue", header.getEncryptedHmacValue()) + "/>"
        + "<keyEncryptors><keyEncryptor uri='" + NAMESPACE + "keyEncryptor/password'>"
        + "<encryptedKey xmlns='" + NAMESPACE + "keyEncryptor/password' spinCount='" + verifier.getSpinCount() + "'"
        + cipher + attribute("saltValue", verifier.getSalt())
        + attribute("encryptedVerifierHashInput", verifier.getEncryptedVerifier())
        + attribute("encryptedVerifierHashValue", verifier.getEncryptedVerifierHash())
        + attribute("encryptedKeyValue", verifier.getEncryptedKey()) + "/></keyEncryptor></keyEncryptors></encryption>";
  }

  static String attribute(String name, byte[] value) {
    return " " + name + "='" + Base64.getEncoder().encodeToString(value) + "'";
  }
}
